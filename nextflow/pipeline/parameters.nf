// The pipeline's parameters: their help and their checks.

// Each is a name, the form of its value, the pattern that checks it, and its help. A switch has no form.
def parameters() {
    def number = /\d{1,9}/
    def command = '(locate|count|list|report)'
    return [
        ['input', 'FILES', /.+/, 'A sequence file, an index, a quoted glob of either, or a sample sheet (.csv, .tsv)'],
        ['patterns', 'FILE', /.+/, 'Patterns, in any form that lzseq -f takes'],
        ['pattern_column', 'NAME|N', /.+/, "The table's column of patterns, by heading or number"],
        ['name_column', 'NAME|N', /.+/, "The table's column of names"],
        ['outdir', 'FOLDER', /.+/, 'Where the results go (default: results)'],
        ['commands', 'locate,count,list,report', "${command}(,${command})*", 'Any of these (default: locate,count)'],
        ['shard_size', 'N[k|M|G]', /(?i)[1-9]\d{0,8}[kmg]?|[1-9]\d{9,17}/, 'Index and search shards of about N residues'],
        ['alphabet', 'auto|dna|rna|protein', null, 'The kind of sequence (default: auto)'],
        ['layout', 'NAME', 'fast|balanced|small|original|scheme[234]|phi|xbw', 'A layout of lzseq index (default: fast)'],
        ['circular', 'NAME,...|all', /[^\s,]+(,[^\s,]+)*/, 'Let hits cross the origin of these records'],
        ['listing', '', null, 'Add the sections that speed up list'],
        ['save_index', '', null, 'Publish the indexes too'],
        ['mismatches', 'K', number, 'Allow up to K substitutions'],
        ['exact_end', 'N', number, 'Allow none in the last N letters'],
        ['forward_only', '', null, 'Search only the forward strand'],
        ['literal', '', null, 'Each letter matches only itself'],
        ['prosite', '', null, 'The patterns are in PROSITE syntax'],
        ['equate_il', '', null, 'Let I and L match each other'],
        ['bed', '', null, 'locate: write BED6'],
        ['sort', 'pattern|position', null, 'locate: the order of rows (default: pattern)'],
        ['context', 'N', number, 'locate: add N residues on each side'],
        ['counts', '', null, 'list: add the number of hits'],
        ['top', 'K', /[1-9]\d{0,8}/, 'list: only the K with the most hits (1 or more)'],
        ['by', 'sequence|file', null, 'list: what to list (default: sequence)'],
        ['container', 'IMAGE', /.+/, 'The image; for Singularity and Apptainer, the path of a .sif file'],
        ['help', '', null, 'Show this help'],
    ]
}

def helpText() {
    def lines = parameters().collect { name, form, _pattern, help -> "  --${name} ${form}".padRight(39) + help }
    return [
        'Usage: nextflow run nextflow/main.nf --input FILES --patterns FILE [--outdir FOLDER] [-profile NAME,...]',
        '',
        lines.join('\n'),
        '',
        'A sample sheet has the columns sample and file. The files of a sample are one collection.',
        'Profiles: test, docker, podman, singularity, apptainer, slurm.',
    ].join('\n')
}

// A value from the command line may be text, and the text 'false' is true to Groovy.
def isOn(value) {
    return value.toString() == 'true'
}

def checkParameters(given) {
    // A site's configuration may set parameters of its own, so only those that were typed can be misspelt.
    // Nextflow turns --shard-size into shardSize.
    def typed = workflow.commandLine.toLowerCase().tokenize(' =').findAll { word -> word.startsWith('--') }
    def unknown = (given.keySet() - parameters().collect { entry -> entry[0] }).find { name ->
        typed.any { word -> word.replace('-', '') == name.toLowerCase().replace('-', '') }
    }
    if (unknown) {
        error("Unknown parameter --${unknown}; see --help")
    }
    parameters().each { name, form, pattern, _help ->
        def value = given[name]
        if (value == null ? name in ['input', 'patterns'] : form && isOn(value)) {
            error("Give --${name} ${form}; see --help")
        }
        if (value != null && !value.toString().matches((pattern ?: form ?: 'true|false').toString())) {
            error("--${name} takes ${form ?: 'true or false'}, not '${value}'; see --help")
        }
    }
    if (isOn(given.bed) && given.context != null) {
        error('BED has no place for --context; give --bed or --context')
    }
    if (workflow.containerEngine in ['singularity', 'apptainer'] && given.container.toString().startsWith('localhost/')) {
        error("${workflow.containerEngine} needs an image file; give --container /path/to/lzseq.sif")
    }
}

// Makes options from a map, leaving out those that are null or false.
def options(values) {
    return values
        .findAll { _option, value -> value != null && value != false }
        .collect { option, value -> (value instanceof Boolean) ? option : "${option} ${value}" }
        .join(' ')
}
