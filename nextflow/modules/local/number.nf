include { environment ; image ; quote ; safeName } from '../lzseq/shell.nf'

process LZSEQ_NUMBER {
    tag "${safeName(meta.id)}"
    label 'process_single'
    container "${image(task.ext.image)}"

    input:
    tuple val(meta), path(patterns, stageAs: 'patterns/*')

    output:
    tuple val(meta), path('numbered.*'), emit: numbered
    tuple val("${task.process}"), val('lzseq'), eval("lzseq --version | cut -d ' ' -f 2"), topic: versions, emit: versions_lzseq

    script:
    def args = "${meta.args ?: ''} ${task.ext.args ?: ''}"
    def suffix = [primers: 'tsv', matrix: 'transfac'][meta.kind] ?: 'fa'
    """
    ${environment()}
    lzseq number ${quote(patterns)} -o numbered.${suffix} ${args}
    """

    stub:
    """
    touch numbered.fa
    """
}
