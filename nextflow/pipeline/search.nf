include { LZSEQ_COUNT } from '../modules/lzseq/count/main.nf'
include { LZSEQ_LIST } from '../modules/lzseq/list/main.nf'
include { LZSEQ_LOCATE } from '../modules/lzseq/locate/main.nf'
include { LZSEQ_REPORT } from '../modules/lzseq/report/main.nf'
include { LZSEQ_GATHER } from '../modules/local/gather.nf'
include { LZSEQ_NUMBER } from '../modules/local/number.nf'
include { quote } from '../modules/lzseq/shell.nf'
include { isOn ; options } from './parameters.nf'

def columnOptions(given) {
    return ['--pattern-column': given.pattern_column, '--name-column': given.name_column]
        .findAll { _option, column -> column != null }
        .collectEntries { option, column -> [option, quote(column)] }
}

def numberOptions(given, alphabet) {
    return options(['--alphabet': alphabet, '--prosite': isOn(given.prosite)] + columnOptions(given))
}

def searchOptions(given, command, sharded) {
    def shared = [
        '-m': given.mismatches,
        '--exact-end': given.exact_end,
        '-P': isOn(given.forward_only),
        '--literal': isOn(given.literal),
        '--prosite': isOn(given.prosite),
        '--equate-il': isOn(given.equate_il),
    ]
    // A file that was cut may be among the best overall and in none of its shards, so they report every file.
    def everyFile = sharded && given.by == 'file' && given.top != null
    def own = [
        locate: ['--bed': isOn(given.bed), '--sort': given.sort, '--context': given.context],
        list: ['--by': given.by, '--counts': isOn(given.counts) || everyFile, '--top': everyFile ? null : given.top],
    ]
    // Shards read the numbered patterns, which are no longer a table.
    return options(shared + (own[command] ?: [:]) + (sharded ? [:] : columnOptions(given)))
}

def gatherOptions(given, command) {
    return options(['--sort': command == 'locate' ? given.sort : null, '--top': command == 'list' ? given.top : null])
}

def resultName(given, sample, command) {
    def suffix = command == 'report' ? 'html' : command == 'locate' && isOn(given.bed) ? 'bed' : 'tsv'
    return [sample, command, suffix].join('.')
}

// The tasks of one command, if it was asked for. Their options go in meta, so that a site's ext.args adds to them.
def tasksOf(searches, given, command) {
    return searches
        .filter { _meta, _indexes, _patterns -> command in given.commands.tokenize(',') }
        .map { meta, indexes, patterns ->
            def args = searchOptions(given, command, meta.shard != null)
            [meta + [command: command, (command + '_args'): args], indexes, patterns]
        }
}

// Joins the files of each sample and command in the order of the shards, as soon as the last one is there.
def inShardOrder(parts) {
    return parts
        .map { meta, paths -> [groupKey(meta.subMap(['id', 'command']), meta.shards), [meta.shard, paths]] }
        .groupTuple()
        .map { key, group -> [key.getGroupTarget(), group.toSorted { part -> part[0] }.collectMany { part -> part[1] }] }
}

// Gives [name to publish, result] for each sample and command.
workflow SEARCH {
    take:
    indexes
    patterns
    given

    main:
    def whole = indexes.filter { meta, _paths -> !meta.shard }
    def shards = indexes.filter { meta, _paths -> meta.shard }

    LZSEQ_NUMBER(
        shards
            .filter { meta, _paths -> meta.shard == 1 }
            .map { meta, _paths -> [[id: meta.id, args: numberOptions(given, meta.alphabet)], patterns] }
    )
    def searches = shards
        .map { meta, paths -> [meta.id, meta, paths] }
        .combine(LZSEQ_NUMBER.out.patterns.map { meta, numbered -> [meta.id, numbered] }, by: 0)
        .map { _id, meta, paths, numbered -> [meta, paths, numbered] }
        .mix(whole.map { meta, paths -> [meta, paths, patterns] })

    LZSEQ_LOCATE(tasksOf(searches, given, 'locate'))
    LZSEQ_COUNT(tasksOf(searches, given, 'count'))
    LZSEQ_LIST(tasksOf(searches, given, 'list'))

    def tables = LZSEQ_LOCATE.out.hits.mix(LZSEQ_COUNT.out.counts, LZSEQ_LIST.out.holders)
    def parts = tables.filter { meta, _table -> meta.shard }.map { meta, table -> [meta, [table]] }
    LZSEQ_GATHER(inShardOrder(parts).map { meta, paths -> [meta + [args: gatherOptions(given, meta.command)], paths] })

    // A page cannot be joined from parts, so one task reads all of a sample's shards.
    def collections = whole.mix(inShardOrder(shards)).map { meta, paths -> [meta, paths, patterns] }
    LZSEQ_REPORT(tasksOf(collections, given, 'report'))

    results = tables
        .filter { meta, _table -> !meta.shard }
        .mix(LZSEQ_GATHER.out.result, LZSEQ_REPORT.out.html)
        .map { meta, result -> [resultName(given, meta.id, meta.command), result] }

    emit:
    results
}
