name: lzseq_extract
description: Write regions, or the whole collection, from an index
keywords: [extract, region, fasta]
tools:
  - lzseq:
      description: An LZ78 self-index for genomes and protein sets
      licence: [MIT]
input:
  - - meta:
        type: map
        description: Sample information; id names the output. Options go in ext.args
    - index:
        type: file
        description: One index
    - regions:
        type: file
        description: BED, regions, or a table from locate or list; an empty list for the whole collection
output:
  sequences:
    - - meta:
          type: map
          description: The input map, unchanged
      - "*.extract.*":
          type: file
          description: FASTA, or what --format and ext.suffix ask for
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
