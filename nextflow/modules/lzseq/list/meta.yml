name: lzseq_list
description: List the sequences or files that hold patterns
keywords: [motif, search, list]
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
  holders:
    - - meta:
          type: map
          description: The input map, unchanged
      - "*.tsv":
          type: file
          description: A row for each pattern and sequence or file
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
