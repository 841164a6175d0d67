include { LZSEQ_INDEX } from '../modules/lzseq/index/main.nf'
include { LZSEQ_SPLIT } from '../modules/local/split.nf'
include { quote } from '../modules/lzseq/shell.nf'
include { isOn ; options } from './parameters.nf'

def circularOptions(names) {
    return names.collect { name -> ' --circular=' + quote(name) }.join('')
}

def indexOptions(given, alphabet, circular) {
    def sections = ['--fm': isOn(given.fm), '--listing': isOn(given.listing)]
    return options(['--alphabet': alphabet, '--layout': given.layout] + sections) + circularOptions(circular)
}

def splitOptions(given, circular) {
    def size = given.shard_size.toString().toLowerCase().replace('g', '000m').replace('m', '000k').replace('k', '000')
    return options(['--size': size, '--alphabet': given.alphabet == 'auto' ? null : given.alphabet]) + circularOptions(circular)
}

// Reads the table of lzseq split into [meta, pieces] for each shard.
def readShards(given, sample, table, folder) {
    def shards = table.splitCsv(sep: '\t', header: true).groupBy { row -> row.shard.toInteger() }
    return shards.collect { shard, rows ->
        def meta = [
            id: sample.id,
            shard: shard,
            shards: shards.size(),
            alphabet: rows[0].alphabet,
            background: rows[0].background,
            file_names: rows.collect { row -> sample.file_names[row.input.toInteger() - 1] },
            // The file, if any, that began in the shard before.
            cut: shards[shard - 1]?.last()?.input == rows[0].input ? sample.file_names[rows[0].input.toInteger() - 1] : null,
            index_args: indexOptions(given, rows[0].alphabet, rows.collectMany { row -> (row.circular ?: '').tokenize(' ') }.unique()),
        ]
        [meta, rows.collect { row -> folder.resolve(row.piece) }]
    }
}

// Gives [meta, indexes] for each sample or, with meta.shard, for each shard. Nothing here depends on the patterns or the
// matching rules, so a resumed run with other ones builds no index. The output built has [name to publish, index].
workflow INDEXES {
    take:
    samples
    given

    main:
    def circular = given.circular?.toString()?.tokenize(',') ?: []
    def ready = samples.filter { meta, _files -> meta.ready }
    def sequences = samples.filter { meta, _files -> !meta.ready }
    if (given.shard_size != null) {
        LZSEQ_SPLIT(sequences.map { meta, paths -> [meta + [args: splitOptions(given, circular)], paths] })
        LZSEQ_INDEX(LZSEQ_SPLIT.out.shards.flatMap { meta, table, folder -> readShards(given, meta, table, folder) })
    }
    else {
        def args = indexOptions(given, given.alphabet, circular)
        LZSEQ_INDEX(sequences.map { meta, paths -> [meta + [index_args: args], paths] })
    }
    built = LZSEQ_INDEX.out.index.map { meta, index ->
        [[meta.id, meta.shard?.toString()?.padLeft(5, '0'), 'lzi'].findAll().join('.'), index]
    }
    indexes = LZSEQ_INDEX.out.index
        .map { meta, index -> [meta, [index]] }
        .mix(ready)
        .map { meta, paths -> [meta.subMap(['id', 'shard', 'shards', 'alphabet', 'background', 'cut']), paths] }

    emit:
    indexes
    built
}
