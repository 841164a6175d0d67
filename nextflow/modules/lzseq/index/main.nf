include { lzseq ; quote ; quoteAll ; resources ; safeName } from '../shell.nf'

process LZSEQ_INDEX {
    tag "${safeName(meta.id)}"
    label 'process_medium'
    container 'localhost/lzseq:0.1.0'

    input:
    tuple val(meta), path(sequences, stageAs: 'sequences/*', arity: '1..*')

    output:
    tuple val(meta), path("*.lzi"), emit: index
    tuple val("${task.process}"), val('lzseq'), eval("lzseq --version | cut -d ' ' -f 2"), topic: versions, emit: versions_lzseq

    when:
    task.ext.when == null || task.ext.when

    script:
    def args = "${meta.index_args ?: ''} ${task.ext.args ?: ''}"
    def prefix = safeName(task.ext.prefix ?: meta.id)
    // The index keeps each file's name as it is given, so the files are linked under the names that results should show.
    def names = meta.file_names ?: sequences.collect { sequence -> sequence.toString().tokenize('/').last() }
    def links = [sequences, names].transpose().collect { sequence, name -> "ln -s ../${quote(sequence)} named/${quote(name)}" }
    """
    mkdir named
    ${links.join('\n    ')}
    (
    cd named
    ${lzseq("index -o ../${prefix}.lzi ${resources(task.cpus, task.memory)} ${args} -- ${quoteAll(names)}")}
    )
    """

    stub:
    def prefix = safeName(task.ext.prefix ?: meta.id)
    """
    touch ${prefix}.lzi
    """
}
