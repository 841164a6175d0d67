include { distinctNames ; environment ; image ; quote ; quoteAll ; resources ; safeName } from '../shell.nf'

process LZSEQ_INDEX {
    tag "${safeName(meta.id)}"
    label 'process_medium'
    container "${image(task.ext.image)}"

    input:
    tuple val(meta), path(sequences, stageAs: 'sequences?/*', arity: '1..*')

    output:
    tuple val(meta), path("*.lzi"), emit: index
    tuple val("${task.process}"), val('lzseq'), eval("lzseq --version | cut -d ' ' -f 2"), topic: versions, emit: versions_lzseq

    when:
    task.ext.when == null || task.ext.when

    script:
    def args = "${meta.index_args ?: ''} ${task.ext.args ?: ''}"
    def prefix = safeName(task.ext.prefix ?: meta.id)
    // The index keeps each file's name as it is given, so the files are linked under the names that results should show.
    // Links to one file have only their staged paths to tell them apart.
    def staged = sequences.collect { sequence -> sequence.toString() }
    def origins = sequences.collect { sequence -> sequence.toRealPath().parent.toString() + '/' + sequence.toString().tokenize('/').last() }
    def names = meta.file_names ?: distinctNames(origins) ?: staged
    def folders = names.collect { name -> (['named'] + name.toString().tokenize('/').init()).join('/') }.unique()
    def links = [staged, names].transpose().collect { path, name -> "ln -s \"\$PWD\"/${quote(path)} named/${quote(name)}" }
    """
    ${environment()}
    mkdir -p ${quoteAll(folders)}
    ${links.join('\n    ')}
    cd named
    lzseq index -o ../${prefix}.lzi ${resources(task.cpus, task.memory)} ${args} -- ${quoteAll(names)}
    cd ..
    """

    stub:
    def prefix = safeName(task.ext.prefix ?: meta.id)
    """
    touch ${prefix}.lzi
    """
}
