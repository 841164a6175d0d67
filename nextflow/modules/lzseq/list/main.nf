include { environment ; image ; patternOption ; quoteAll ; resources ; safeName } from '../shell.nf'

process LZSEQ_LIST {
    tag "${safeName(meta.id)}"
    label 'process_low'
    container "${image(task.ext.image)}"

    input:
    tuple val(meta), path(indexes, stageAs: 'index?/*', arity: '1..*'), path(patterns, stageAs: 'patterns/*')

    output:
    tuple val(meta), path("*.tsv"), emit: holders
    tuple val("${task.process}"), val('lzseq'), eval("lzseq --version | cut -d ' ' -f 2"), topic: versions, emit: versions_lzseq

    when:
    task.ext.when == null || task.ext.when

    script:
    def args = "${meta.list_args ?: ''} ${task.ext.args ?: ''}"
    def prefix = safeName(task.ext.prefix ?: meta.id)
    """
    ${environment()}
    lzseq list ${quoteAll(indexes)} ${patternOption(task.ext.matrix, patterns)} \\
        -o ${prefix}.list.tsv ${resources(task.cpus, task.memory)} ${args}
    """

    stub:
    def prefix = safeName(task.ext.prefix ?: meta.id)
    """
    touch ${prefix}.list.tsv
    """
}
