include { environment ; image ; quote ; resources ; safeName } from '../shell.nf'

process LZSEQ_EXTRACT {
    tag "${safeName(meta.id)}"
    label 'process_low'
    container "${image(task.ext.image)}"

    input:
    tuple val(meta), path(index, stageAs: 'index/*'), path(regions, stageAs: 'regions/*')

    output:
    tuple val(meta), path("*.extract.*"), emit: sequences
    tuple val("${task.process}"), val('lzseq'), eval("lzseq --version | cut -d ' ' -f 2"), topic: versions, emit: versions_lzseq

    when:
    task.ext.when == null || task.ext.when

    script:
    def args = "${meta.extract_args ?: ''} ${task.ext.args ?: ''}"
    def prefix = safeName(task.ext.prefix ?: meta.id)
    def suffix = safeName(task.ext.suffix ?: 'fa')
    def wanted = regions ? "-r ${quote(regions)}" : ''
    """
    ${environment()}
    lzseq extract ${quote(index)} ${wanted} \\
        -o ${prefix}.extract.${suffix} ${resources(task.cpus, task.memory)} ${args}
    """

    stub:
    def prefix = safeName(task.ext.prefix ?: meta.id)
    def suffix = safeName(task.ext.suffix ?: 'fa')
    """
    touch ${prefix}.extract.${suffix}
    """
}
