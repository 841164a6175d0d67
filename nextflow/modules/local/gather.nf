include { lzseq ; quoteAll ; safeName } from '../lzseq/shell.nf'

process LZSEQ_GATHER {
    tag "${safeName(meta.id)}"
    label 'process_single'
    container 'localhost/lzseq:0.1.0'

    input:
    tuple val(meta), path(results, stageAs: 'shard?/*', arity: '1..*')

    output:
    tuple val(meta), path('gathered'), emit: result
    tuple val("${task.process}"), val('lzseq'), eval("lzseq --version | cut -d ' ' -f 2"), topic: versions, emit: versions_lzseq

    script:
    """
    ${lzseq("gather ${quoteAll(results)} -o gathered ${meta.args}")}
    """

    stub:
    """
    touch gathered
    """
}
