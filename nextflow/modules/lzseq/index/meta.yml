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
        description: Sample information; id names the output; index_args, if set, has options for this sample; file_names, if set, lists the names to store for the files
    - sequences:
        type: file
        description: FASTA, FASTQ, SAM or BAM files, plain or compressed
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
