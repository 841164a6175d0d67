name: lzseq_report
description: Write one self-contained HTML page about the hits
keywords: [motif, search, report]
tools:
  - lzseq:
      description: An LZ78 self-index for genomes and protein sets
      licence: [MIT]
input:
  - - meta:
        type: map
        description: Sample information; id names the output. Options go in ext.args
    - indexes:
        type: file
        description: One or more indexes, searched in order as one collection
    - patterns:
        type: file
        description: Patterns as FASTA, FASTQ, prosite.dat or a table; with ext.matrix = true, weight matrices
output:
  html:
    - - meta:
          type: map
          description: The input map, unchanged
      - "*.html":
          type: file
          description: The page
topics:
  versions:
    - - process:
          type: string
          description: The name of the process
      - tool:
          type: string
          description: lzseq
      - version:
          type: eval
          description: The version of lzseq
