// The pipeline's parameters: their help and their checks.

// Each is a name, the form of its value, the pattern that checks it, and its help. A switch has no form.
def parameters() {
    def number = /\d{1,9}/
    def decimal = /(\d+\.?\d*|\.\d+)([eE][-+]?\d{1,3})?/
    def command = '(locate|count|list|report|amplicon)'
    return [
        ['input', 'FILES', /.+/, 'A sequence file, an index, a quoted glob of either, or a sample sheet (.csv, .tsv)'],
        ['patterns', 'FILE', /.+/, 'Patterns, in any form that lzseq -f takes'],
        ['matrix', 'FILE', /.+/, 'Weight matrices, in place of --patterns'],
        ['primers', 'FILE', /.+/, 'Primer pairs, in any form that lzseq amplicon -f takes'],
        ['pattern_column', 'NAME|N', /.+/, "The table's column of patterns, by heading or number"],
        ['name_column', 'NAME|N', /.+/, "The table's column of names"],
        ['outdir', 'FOLDER', /.+/, 'Where the results go (default: results)'],
        ['commands', 'COMMAND,...', "${command}(,${command})*", 'Any of locate, count, list, report and amplicon (default: locate,count)'],
        ['shard_size', 'N[k|M|G]', /(?i)[1-9]\d{0,8}[kmg]?|[1-9]\d{9,17}/, 'Index and search shards of about N residues'],
        ['alphabet', 'auto|dna|rna|protein', null, 'The kind of sequence (default: auto)'],
        ['layout', 'NAME', 'fast|balanced|small|original|scheme[234]|phi|xbw', 'A layout of lzseq index (default: fast)'],
        ['circular', 'NAME,...|all', /[^\s,]+(,[^\s,]+)*/, 'Let hits cross the origin of these records'],
        ['fm', '', null, 'Add an FM-index, for batches of rare patterns and mismatches'],
        ['listing', '', null, 'Add the sections that speed up list'],
        ['save_index', '', null, 'Publish the indexes too'],
        ['mismatches', 'K', number, 'Allow up to K substitutions'],
        ['edits', 'K', number, 'Allow up to K substitutions, insertions and deletions'],
        ['max_gaps', 'G', number, 'With --edits, at most G insertions and deletions'],
        ['all_ends', '', null, 'With --edits, report every end'],
        ['ambiguous', 'N', number, 'Let up to N ambiguous letters of the text match'],
        ['exact_end', 'N', number, 'Allow none in the last N letters'],
        ['forward_only', '', null, 'Search only the forward strand'],
        ['literal', '', null, 'Each letter matches only itself'],
        ['prosite', '', null, 'The patterns are in PROSITE syntax'],
        ['equate_il', '', null, 'Let I and L match each other'],
        ['regex', '', null, 'The patterns are regular expressions'],
        ['translate', '', null, 'The patterns are peptides, to find in six frames'],
        ['genetic_code', '1-6|9-16|21-33', /[1-69]|1[0-6]|2[1-9]|3[0-3]/, "With --translate, NCBI's table (default: 1)"],
        ['pvalue', 'P', decimal, 'With --matrix, the highest p-value of a hit (default: 1e-4)'],
        ['min_score', 'BITS', "-?${decimal}", 'With --matrix, the lowest score of a hit, in place of --pvalue'],
        ['background', 'uniform|index|A,C,G,T', "uniform|index|${decimal}(,${decimal})*", "With --matrix, the letters' frequencies"],
        ['bed', '', null, 'locate, amplicon: write BED6'],
        ['sort', 'pattern|position', null, 'locate: the order of rows (default: pattern)'],
        ['context', 'N', number, 'locate: add N residues on each side'],
        ['best', '', null, "locate: only each pattern's hits with the fewest mismatches or edits"],
        ['counts', '', null, 'list: add the number of hits; amplicon: count the products'],
        ['top', 'K', /[1-9]\d{0,8}/, 'list: only the K with the most hits (1 or more)'],
        ['by', 'sequence|file', null, 'list: what to list (default: sequence); amplicon: what to count by'],
        ['invert', '', null, 'list: those that do not hold the pattern'],
        ['min_length', 'N', number, 'amplicon: the shortest product'],
        ['max_length', 'N', /[1-9]\d{0,8}/, 'amplicon: the longest product (1 or more; default: 4000)'],
        ['fasta', '', null, "amplicon: write the products' sequences"],
        ['trim', '', null, 'amplicon: with --fasta, leave the primers off'],
        ['container', 'IMAGE', /.+/, 'The image; for Singularity and Apptainer, the path of a .sif file'],
        ['help', '', null, 'Show this help'],
    ]
}

def helpText() {
    def lines = parameters().collect { name, form, _pattern, help -> "  --${name} ${form}".padRight(39) + help }
    return [
        'Usage: nextflow run nextflow/main.nf --input FILES --patterns FILE [--outdir FOLDER] [-profile NAME,...]',
        '       nextflow run nextflow/main.nf --input FILES --matrix FILE ...',
        '       nextflow run nextflow/main.nf --input FILES --primers FILE --commands amplicon ...',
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

def commandsOf(given) {
    return given.commands.toString().tokenize(',')
}

// The parameter that names the file of what a command looks for.
def queryKind(given, command) {
    return command == 'amplicon' ? 'primers' : (given.matrix == null ? 'patterns' : 'matrix')
}

def queryKinds(given) {
    return commandsOf(given).collect { command -> queryKind(given, command) }.unique()
}

// Refuses what a task would refuse only after the indexes are built, and what no task would heed.
def checkCombinations(given) {
    def commands = commandsOf(given)
    def set = parameters().collect { entry -> entry[0] }.findAll { name -> given[name] != null && given[name].toString() != 'false' }
    def usedBy = [best: 'locate', invert: 'list', primers: 'amplicon', min_length: 'amplicon', max_length: 'amplicon', fasta: 'amplicon']
    usedBy.each { name, command ->
        if (name in set && !(command in commands)) {
            error("--${name} is for ${command}; add that to --commands")
        }
    }
    def missing = queryKinds(given).find { kind -> given[kind] == null }
    if (missing) {
        error("Give --${missing} FILE; see --help")
    }
    def needs = [max_gaps: 'edits', all_ends: 'edits', trim: 'fasta', genetic_code: 'translate']
    needs += [pvalue: 'matrix', min_score: 'matrix', background: 'matrix']
    def clashes = [['edits', 'mismatches'], ['ambiguous', 'literal'], ['invert', 'top'], ['pvalue', 'min_score']]
    // Matrices and regular expressions have no mismatches. Those parameters may still be meant for amplicon, but the
    // other commands would get them too.
    def forLetters = ['mismatches', 'edits', 'ambiguous', 'exact_end', 'literal', 'prosite', 'translate', 'best']
    def excludes = [
        matrix: forLetters + ['patterns', 'pattern_column', 'name_column', 'regex', 'equate_il'],
        regex: forLetters,
        translate: ['edits', 'ambiguous'],
    ]
    clashes += excludes.collectMany { kind, names -> names.collect { name -> [kind, name] } }
    if ('amplicon' in commands) {
        clashes += [['bed', 'fasta'], ['bed', 'counts'], ['fasta', 'counts']]
        needs += 'list' in commands ? [:] : [by: 'counts']
    }
    else {
        clashes += [['invert', 'counts']]
    }
    needs.each { name, other ->
        if (name in set && !(other in set)) {
            error("--${name} needs --${other}")
        }
    }
    def clash = clashes.find { names -> set.containsAll(names) }
    if (clash) {
        error("Give --${clash[0]} or --${clash[1]}, not both")
    }
    def forPatterns = ['pattern_column', 'name_column', 'edits', 'ambiguous', 'forward_only', 'literal', 'prosite', 'equate_il', 'context', 'top']
    def unheeded = (forPatterns + ['matrix', 'regex', 'translate']).find { name -> name in set }
    if (unheeded && queryKinds(given) == ['primers']) {
        error("amplicon does not take --${unheeded}")
    }
    if (set.containsAll(['min_length', 'max_length']) && given.min_length.toString().toInteger() > given.max_length.toString().toInteger()) {
        error('--min_length is more than --max_length')
    }
}

// The ranges that a pattern of digits cannot check.
def checkMatrixNumbers(given) {
    def pvalue = given.pvalue?.toString()?.toDouble()
    if (pvalue != null && (pvalue <= 0 || pvalue > 1)) {
        error('--pvalue must be above 0 and at most 1')
    }
    if (given.background != null && !(given.background in ['uniform', 'index'])) {
        def shares = given.background.toString().tokenize(',').collect { share -> share.toDouble() }
        def sizes = [auto: [4, 20], protein: [20]][given.alphabet] ?: [4]
        if (!(shares.size() in sizes) || shares.min() <= 0) {
            error('--background needs a number above 0 for each letter: 4 for nucleotides, 20 for proteins')
        }
    }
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
        if (value == null ? name == 'input' : form && isOn(value)) {
            error("Give --${name} ${form}; see --help")
        }
        if (value != null && !value.toString().matches((pattern ?: form ?: 'true|false').toString())) {
            error("--${name} takes ${form ?: 'true or false'}, not '${value}'; see --help")
        }
    }
    checkCombinations(given)
    checkMatrixNumbers(given)
    if (isOn(given.translate) && given.alphabet == 'protein') {
        error('--translate is for nucleotides, not --alphabet protein')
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
