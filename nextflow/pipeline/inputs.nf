// Turns --input into samples, with paths that Nextflow can stage.

include { distinctNames } from '../modules/lzseq/shell.nf'

// Nextflow writes a staged path into shell code, where it would expand a $ or a wildcard. Such a file gets a second,
// plain name in the work folder: a hard link or, on another file system, a copy. Nextflow would follow a symbolic link.
def stageable(path) {
    def real = path.scheme == 'file' ? path.toRealPath() : path
    if ([path, real].every { each -> each.toString() ==~ /[\p{L}\p{N}_.\/+=@% ()-]+/ }) {
        return path
    }
    def alias = workflow.workDir.resolve('aliases').resolve([path.toUriString(), real.size(), real.lastModified()].join(' ').md5())
    if (!alias.exists()) {
        alias.parent.mkdirs()
        try {
            real.mklink(alias, hard: true)
        }
        catch (Exception _e) {
            real.copyTo(alias.resolveSibling(alias.name + '.part')).moveTo(alias)
        }
    }
    return alias
}

def existing(path, origin) {
    if (!path.isFile()) {
        error("${origin}: no such file: ${path}")
    }
    return path
}

def readSheet(sheet) {
    def format = sheet.extension.toLowerCase() == 'csv' ? [sep: ',', quote: '"'] : [sep: '\t']
    // Spreadsheets may save a byte-order mark, and rows of empty cells.
    def rows = sheet
        .splitCsv(format + [header: true, strip: true])
        .findAll { row -> row.values().any() }
        .collect { row -> row.collectEntries { column, cell -> [column?.replace('\uFEFF', ''), cell] } }
    if (!rows || !rows.every { row -> row.sample && row.file }) {
        error("${sheet}: a sample sheet needs the header sample and file, and both cells in each of its rows")
    }
    return rows
        .groupBy { row -> row.sample }
        .collect { name, group ->
            def paths = group.collect { row -> row.file.contains('://') ? file(row.file, glob: false) : sheet.resolveSibling(row.file) }
            [name, paths.collect { path -> existing(path, sheet) }]
        }
}

def readFiles(input) {
    def literal = file(input, glob: false)
    def paths = literal.isFile() ? [literal] : files(input).findAll { path -> path.isFile() }
    if (!paths) {
        error("--input: no file matches ${input}")
    }
    return [['all', paths.toSorted { path -> path.toString() }]]
}

def isIndex(path) {
    return path.name.endsWith('.lzi')
}

// Returns [meta, files] for each sample.
def readSamples(input) {
    def samples = input ==~ /(?i).*\.[ct]sv/ ? readSheet(existing(file(input, glob: false), '--input')) : readFiles(input)
    return samples.collect { sample, paths ->
        def ready = isIndex(paths[0])
        def origins = paths.collect { path -> path.normalize().toUriString() }
        def names = ready ? paths.collect { path -> path.name } : distinctNames(origins)
        if (!names) {
            error("Sample '${sample}' has ${origins.find { origin -> origins.count(origin) > 1 }} twice; give it once")
        }
        if (sample.contains('/') || ([sample] + names).any { name -> name =~ /\p{Cntrl}/ }) {
            error("Sample '${sample}': its name has a slash, or it or a file's name has a control character; rename it")
        }
        if (paths.any { path -> isIndex(path) != ready }) {
            error("Sample '${sample}' has both indexes and sequence files; give one kind")
        }
        [[id: sample, file_names: names, ready: ready], paths.collect { path -> stageable(path) }]
    }
}
