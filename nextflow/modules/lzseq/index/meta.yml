name: lzseq_index
description: Build one index of sequence files
keywords: [index, genome, protein]
tools:
  - lzseq:
      description: An LZ78 self-index for genomes and protein sets
      licence: [MIT]
input:
  - - meta:
        type: map
        description: Sample information; id names the output. Options go in ext.args
    - sequences:
        type: file
        description: FASTA, FASTQ, SAM or BAM files, plain or compressed; their base names may repeat
output:
  index:
    - - meta:
          type: map
          description: The input map, unchanged
      - "*.lzi":
          type: file
          description: The index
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
