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

def resources(cpus, memory) {
    return "-j ${cpus}" + (memory ? " --max-memory ${memory.toMega()}m" : '')
}

// Runs lzseq, which exits with 1 for bad data and for too little memory alike. The latter becomes 137, the status of a
// task that the kernel or a scheduler killed for its memory, so that one retry rule serves both.
def lzseq(words) {
    return [
        '[[ -w ${TMPDIR:-/tmp} ]] || export TMPDIR=$PWD',
        "lzseq ${words} 2>&1 | tee .lzseq.log >&2 && status=\${PIPESTATUS[0]} || status=\${PIPESTATUS[0]}",
        'if ((status)) && grep -Eq "^lzseq: error: (out of memory|the longest record.* does not fit)" .lzseq.log; then status=137; fi',
        '((status == 0)) || exit "$status"',
    ].join('\n    ')
}
