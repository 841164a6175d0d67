name: lzseq_amplicon
description: Find what primer pairs amplify
keywords: [primer, PCR, amplicon]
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
    - primers:
        type: file
        description: A table of pairs, an ARTIC primer.bed, or single primers whose names pair up
output:
  products:
    - - meta:
          type: map
          description: The input map, unchanged
      - "*.amplicon.*":
          type: file
          description: The products as a table, BED or FASTA, or their counts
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
