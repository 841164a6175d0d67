include { environment ; image ; quote ; quoteAll ; safeName } from '../lzseq/shell.nf'

process LZSEQ_GATHER {
    tag "${safeName(meta.id)}"
    label 'process_single'
    container "${image(task.ext.image)}"

    input:
    tuple val(meta), path(results, stageAs: 'shard?/*', arity: '1..*'), path(pairs, stageAs: 'pairs/*')

    output:
    tuple val(meta), path('gathered'), emit: result
    tuple val("${task.process}"), val('lzseq'), eval("lzseq --version | cut -d ' ' -f 2"), topic: versions, emit: versions_lzseq

    script:
    def args = "${meta.args ?: ''} ${task.ext.args ?: ''}"
    def pairsOption = pairs ? "--pairs ${quote(pairs)}" : ''
    """
    ${environment()}
    lzseq gather ${quoteAll(results)} -o gathered ${pairsOption} ${args}
    """

    stub:
    """
    touch gathered
    """
}
