include { LZSEQ_AMPLICON } from '../modules/lzseq/amplicon/main.nf'
include { LZSEQ_COUNT } from '../modules/lzseq/count/main.nf'
include { LZSEQ_LIST } from '../modules/lzseq/list/main.nf'
include { LZSEQ_LOCATE } from '../modules/lzseq/locate/main.nf'
include { LZSEQ_REPORT } from '../modules/lzseq/report/main.nf'
include { LZSEQ_GATHER } from '../modules/local/gather.nf'
include { LZSEQ_NUMBER } from '../modules/local/number.nf'
include { quote } from '../modules/lzseq/shell.nf'
include { commandsOf ; isOn ; options ; queryKind } from './parameters.nf'

def columnOptions(given) {
    return ['--pattern-column': given.pattern_column, '--name-column': given.name_column]
        .findAll { _option, column -> column != null }
        .collectEntries { option, column -> [option, quote(column)] }
}

def notationOptions(given) {
    return ['--prosite': isOn(given.prosite), '--regex': isOn(given.regex), '--translate': isOn(given.translate)]
}

def numberOptions(given, kind, alphabet) {
    return [primers: '--pairs', matrix: '--matrix'][kind] ?: options(['--alphabet': alphabet] + notationOptions(given) + columnOptions(given))
}

def ampliconOptions(given) {
    return options([
        '-m': given.mismatches,
        '--exact-end': given.exact_end,
        '--min-length': given.min_length,
        '--max-length': given.max_length,
        '--bed': isOn(given.bed),
        '--fasta': isOn(given.fasta),
        '--trim': isOn(given.trim),
        '--counts': isOn(given.counts),
        '--by': isOn(given.counts) ? given.by : null,
    ])
}

def searchOptions(given, command, meta) {
    def sharded = meta.shard != null
    def shared = [
        '-m': given.mismatches,
        '-e': given.edits,
        '--max-gaps': given.max_gaps,
        '--all-ends': isOn(given.all_ends),
        '--ambiguous': given.ambiguous,
        '--exact-end': given.exact_end,
        '-P': isOn(given.forward_only),
        '--literal': isOn(given.literal),
        '--equate-il': isOn(given.equate_il),
        '--genetic-code': given.genetic_code,
        '--pvalue': given.pvalue,
        '--min-score': given.min_score,
        // A shard's own letter counts would give it other weights than its neighbours have.
        '--background': sharded && given.background == 'index' ? meta.background : given.background,
    ]
    // A file that was cut may be among the best overall and in none of its shards, so they report every file.
    def everyFile = sharded && given.by == 'file' && given.top != null
    // Beside --invert, --counts is for amplicon alone.
    def counts = (isOn(given.counts) && !isOn(given.invert)) || everyFile
    def own = [
        locate: ['--bed': isOn(given.bed), '--sort': given.sort, '--context': given.context, '--best': isOn(given.best)],
        list: ['--by': given.by, '--counts': counts, '--top': everyFile ? null : given.top, '--invert': isOn(given.invert)],
    ]
    // Shards read the numbered patterns, which are no longer a table.
    return options(shared + notationOptions(given) + (own[command] ?: [:]) + (sharded ? [:] : columnOptions(given)))
}

def gatherOptions(given, command, cuts) {
    def own = [
        locate: ['--sort': given.sort, '--best': isOn(given.best)],
        list: ['--top': given.top, '--invert': isOn(given.invert)],
    ]
    def needsCuts = command == 'list' && isOn(given.invert) && given.by == 'file'
    return options(own[command] ?: [:]) + (needsCuts ? cuts.collect { name -> ' --cut=' + quote(name) }.join('') : '')
}

def resultName(given, sample, command) {
    def rows = isOn(given.bed) ? 'bed' : 'tsv'
    def suffixes = [report: 'html', locate: rows, amplicon: isOn(given.fasta) ? 'fa' : rows]
    return [sample, command, suffixes[command] ?: 'tsv'].join('.')
}

// Nextflow shows nothing of a task that succeeds, so this repeats the warnings that the task of a result gave.
def showWarnings(meta, result) {
    def messages = result.resolveSibling('.command.err')
    def lines = messages.exists() ? messages.readLines() : []
    lines
        .findAll { line -> line.startsWith('lzseq: warning: ') }
        .collect { line -> meta.shard ? line.replaceFirst(/matrix '\d+:/, "matrix '") : line }
        .each { line -> log.warn("${meta.id}: ${line - 'lzseq: warning: '}") }
}

// The tasks of one command, if it was asked for. Their options go in meta, so that a site's ext.args adds to them.
def tasksOf(searches, given, command) {
    return searches
        .filter { _meta, _indexes, _queries -> command in commandsOf(given) }
        .map { meta, indexes, queries ->
            def args = command == 'amplicon' ? ampliconOptions(given) : searchOptions(given, command, meta)
            [meta + [command: command, (command + '_args'): args], indexes, queries[queryKind(given, command)]]
        }
}

// Joins the files of each sample and command in the order of the shards, as soon as the last one is there.
def inShardOrder(parts) {
    return parts
        .map { meta, paths -> [groupKey(meta.subMap(['id', 'command']), meta.shards), [meta, paths]] }
        .groupTuple()
        .map { key, group ->
            def sorted = group.toSorted { part -> part[0].shard }
            def cuts = sorted.collect { part -> part[0].cut }.findAll()
            [key.getGroupTarget() + [cuts: cuts], sorted.collectMany { part -> part[1] }]
        }
}

// Gives [name to publish, result] for each sample and command. queries maps each of queryKinds to its file.
workflow SEARCH {
    take:
    indexes
    queries
    given

    main:
    def whole = indexes.filter { meta, _paths -> !meta.shard }
    def shards = indexes.filter { meta, _paths -> meta.shard }

    LZSEQ_NUMBER(
        shards
            .filter { meta, _paths -> meta.shard == 1 }
            .flatMap { meta, _paths ->
                queries.collect { kind, path -> [[id: meta.id, kind: kind, args: numberOptions(given, kind, meta.alphabet)], path] }
            }
    )
    def numbered = LZSEQ_NUMBER.out.numbered
        .map { meta, path -> [meta.id, [meta.kind, path]] }
        .groupTuple(size: queries.size())
        .map { id, entries -> [id, entries.collectEntries()] }
    def searches = shards
        .map { meta, paths -> [meta.id, meta, paths] }
        .combine(numbered, by: 0)
        .map { _id, meta, paths, own -> [meta, paths, own] }
        .mix(whole.map { meta, paths -> [meta, paths, queries] })

    LZSEQ_LOCATE(tasksOf(searches, given, 'locate'))
    LZSEQ_COUNT(tasksOf(searches, given, 'count'))
    LZSEQ_LIST(tasksOf(searches, given, 'list'))
    LZSEQ_AMPLICON(tasksOf(searches, given, 'amplicon'))

    def tables = LZSEQ_LOCATE.out.hits.mix(LZSEQ_COUNT.out.counts, LZSEQ_LIST.out.holders, LZSEQ_AMPLICON.out.products)
    def parts = tables.filter { meta, _table -> meta.shard }.map { meta, table -> [meta, [table]] }
    LZSEQ_GATHER(
        inShardOrder(parts)
            .map { meta, paths -> [meta.id, meta, paths] }
            .combine(numbered, by: 0)
            .map { _id, meta, paths, own ->
                [meta + [args: gatherOptions(given, meta.command, meta.cuts)], paths, meta.command == 'amplicon' ? own.primers : []]
            }
    )

    // A page cannot be joined from parts, so one task reads all of a sample's shards.
    def collections = whole.mix(inShardOrder(shards)).map { meta, paths -> [meta, paths, queries] }
    LZSEQ_REPORT(tasksOf(collections, given, 'report'))

    def finished = tables.filter { meta, _table -> !meta.shard }.mix(LZSEQ_GATHER.out.result, LZSEQ_REPORT.out.html)
    finished.filter { meta, _result -> meta.command == 'amplicon' }.subscribe { meta, result -> showWarnings(meta, result) }
    // Every search of a sample finds the same matrices out of reach, so one task speaks for them all.
    def speaker = given.matrix == null ? null : (commandsOf(given) - ['amplicon'])[0]
    tables
        .mix(LZSEQ_REPORT.out.html)
        .filter { meta, _result -> meta.command == speaker && (meta.shard ?: 1) == 1 }
        .subscribe { meta, result -> showWarnings(meta, result) }
    results = finished.map { meta, result -> [resultName(given, meta.id, meta.command), result] }

    emit:
    results
}
