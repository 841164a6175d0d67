include { lzseq ; quote ; safeName } from '../lzseq/shell.nf'

process LZSEQ_NUMBER {
    tag "${safeName(meta.id)}"
    label 'process_single'
    container 'localhost/lzseq:0.1.0'

    input:
    tuple val(meta), path(patterns, stageAs: 'patterns/*')

    output:
    tuple val(meta), path('numbered.fa'), emit: patterns
    tuple val("${task.process}"), val('lzseq'), eval("lzseq --version | cut -d ' ' -f 2"), topic: versions, emit: versions_lzseq

    script:
    """
    ${lzseq("number ${quote(patterns)} -o numbered.fa ${meta.args}")}
    """

    stub:
    """
    touch numbered.fa
    """
}
