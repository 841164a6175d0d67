// What the modules share to write their scripts. Not for other pipelines.

// One shell word. Nextflow's own escaping of paths leaves $ and wildcards live.
def quote(text) {
    return "'" + text.toString().replace("'", "'\\''") + "'"
}

def quoteAll(texts) {
    return texts.collect { text -> quote(text) }.join(' ')
}

// A name that Nextflow can stage, match and put in a job script.
def safeName(text) {
    return text.toString().replaceAll(/[^\w.+-]|^[.-]/, '_')
}

// The option that names the file of patterns. With ext.matrix, that file holds weight matrices.
def patternOption(matrix, path) {
    return (matrix.toString() == 'true' ? '--matrix ' : '-f ') + quote(path)
}

def resources(cpus, memory) {
    return "-j ${cpus}" + (memory ? " --max-memory ${memory.toMega()}m" : '')
}

// Too little memory gets 137, the status of a task that the kernel or a scheduler killed for its memory, so that one
// retry rule serves both. In a container, the temporary folder may be read-only.
def environment() {
    return 'export LZSEQ_MEMORY_STATUS=137\n    [[ -w ${TMPDIR:-/tmp} ]] || export TMPDIR=$PWD'
}

// The image of a task. Nextflow puts the configured registry before any name whose host has no dot or colon, and would
// pull quay.io/localhost/lzseq from whoever owns it. Podman has another spelling of a local name; Docker needs a tag.
def image(given) {
    def name = given?.toString() ?: 'localhost/lzseq:0.1.0'
    def engine = workflow.containerEngine
    if (!name.startsWith('localhost/') || !(engine in ['docker', 'podman']) || !workflow.session.config[engine]?.registry) {
        return name
    }
    return engine == 'podman' ? 'containers-storage:' + name : name.replaceFirst('/', ':443/')
}

// Names that tell files apart: their base names or, if those repeat, each with as many folders as it takes.
// Returns null if a path is there twice.
def distinctNames(paths) {
    def parts = paths.collect { path -> path.tokenize('/') }
    return (1..parts.collect { part -> part.size() }.max())
        .collect { depth -> parts.collect { part -> part.takeRight(depth).join('/') } }
        .find { names -> names.toSet().size() == names.size() }
}
