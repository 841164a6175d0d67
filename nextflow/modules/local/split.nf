include { environment ; image ; quoteAll ; safeName } from '../lzseq/shell.nf'

process LZSEQ_SPLIT {
    tag "${safeName(meta.id)}"
    label 'process_single'
    container "${image(task.ext.image)}"

    input:
    tuple val(meta), path(sequences, stageAs: 'sequences?/*', arity: '1..*')

    output:
    tuple val(meta), path('shards.tsv'), path('pieces'), emit: shards
    tuple val("${task.process}"), val('lzseq'), eval("lzseq --version | cut -d ' ' -f 2"), topic: versions, emit: versions_lzseq

    script:
    def args = "${meta.args ?: ''} ${task.ext.args ?: ''}"
    """
    ${environment()}
    lzseq split ${quoteAll(sequences)} --background -d pieces -o shards.tsv ${args}
    """

    stub:
    """
    mkdir pieces
    touch pieces/1.fa pieces/2.fa
    printf 'shard\\tpiece\\tinput\\talphabet\\tcircular\\tbackground\\n1\\t1.fa\\t1\\tdna\\t\\t1,1,1,1\\n2\\t2.fa\\t1\\tdna\\t\\t1,1,1,1\\n' >shards.tsv
    """
}
