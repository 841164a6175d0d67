include { environment ; image ; quote ; quoteAll ; resources ; safeName } from '../shell.nf'

def suffixFor(args) {
    def words = args.tokenize()
    return words.contains('--bed') ? 'bed' : words.contains('--fasta') ? 'fa' : 'tsv'
}

process LZSEQ_AMPLICON {
    tag "${safeName(meta.id)}"
    label 'process_low'
    container "${image(task.ext.image)}"

    input:
    tuple val(meta), path(indexes, stageAs: 'index?/*', arity: '1..*'), path(primers, stageAs: 'primers/*')

    output:
    tuple val(meta), path("*.amplicon.*"), emit: products
    tuple val("${task.process}"), val('lzseq'), eval("lzseq --version | cut -d ' ' -f 2"), topic: versions, emit: versions_lzseq

    when:
    task.ext.when == null || task.ext.when

    script:
    def args = "${meta.amplicon_args ?: ''} ${task.ext.args ?: ''}"
    def prefix = safeName(task.ext.prefix ?: meta.id)
    def suffix = task.ext.suffix ?: suffixFor(args)
    """
    ${environment()}
    lzseq amplicon ${quoteAll(indexes)} -f ${quote(primers)} \\
        -o ${prefix}.amplicon.${suffix} ${resources(task.cpus, task.memory)} ${args}
    """

    stub:
    def args = "${meta.amplicon_args ?: ''} ${task.ext.args ?: ''}"
    def prefix = safeName(task.ext.prefix ?: meta.id)
    def suffix = task.ext.suffix ?: suffixFor(args)
    """
    touch ${prefix}.amplicon.${suffix}
    """
}
