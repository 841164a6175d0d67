include { environment ; image ; patternOption ; quoteAll ; resources ; safeName } from '../shell.nf'

process LZSEQ_LOCATE {
    tag "${safeName(meta.id)}"
    label 'process_low'
    container "${image(task.ext.image)}"

    input:
    tuple val(meta), path(indexes, stageAs: 'index?/*', arity: '1..*'), path(patterns, stageAs: 'patterns/*')

    output:
    tuple val(meta), path("*.{tsv,bed,tsv.gz,bed.gz}"), emit: hits
    tuple val(meta), path("*.tbi"), emit: tbi, optional: true
    tuple val("${task.process}"), val('lzseq'), eval("lzseq --version | cut -d ' ' -f 2"), topic: versions, emit: versions_lzseq
    tuple val(meta), path("*.csi"), emit: csi, optional: true

    when:
    task.ext.when == null || task.ext.when

    script:
    def args = "${meta.locate_args ?: ''} ${task.ext.args ?: ''}"
    def prefix = safeName(task.ext.prefix ?: meta.id)
    def suffix = task.ext.suffix ?: (args.tokenize().contains('--bed') ? 'bed' : 'tsv')
    """
    ${environment()}
    lzseq locate ${quoteAll(indexes)} ${patternOption(task.ext.matrix, patterns)} \\
        -o ${prefix}.locate.${suffix} ${resources(task.cpus, task.memory)} ${args}
    """

    stub:
    def args = "${meta.locate_args ?: ''} ${task.ext.args ?: ''}"
    def prefix = safeName(task.ext.prefix ?: meta.id)
    def suffix = task.ext.suffix ?: (args.tokenize().contains('--bed') ? 'bed' : 'tsv')
    """
    touch ${prefix}.locate.${suffix}
    """
}
