name: lzseq_locate
description: Find where patterns occur
keywords: [motif, search, locate]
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
  hits:
    - - meta:
          type: map
          description: The input map, unchanged
      - "*.{tsv,bed,tsv.gz,bed.gz}":
          type: file
          description: A table of hits, or BED
  tbi:
    - - meta:
          type: map
          description: The input map, unchanged
      - "*.tbi":
          type: file
          description: A tabix index, with ext.suffix bed.gz and --bed --sort position
  csi:
    - - meta:
          type: map
          description: The input map, unchanged
      - "*.csi":
          type: file
          description: In place of tbi, where a hit ends past 2^29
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
