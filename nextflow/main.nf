#!/usr/bin/env nextflow

include { INDEXES } from './pipeline/indexes.nf'
include { existing ; readSamples ; stageable } from './pipeline/inputs.nf'
include { checkParameters ; helpText ; isOn ; queryKinds } from './pipeline/parameters.nf'
include { SEARCH } from './pipeline/search.nf'

workflow {
    if (isOn(params.help)) {
        log.info(helpText())
    }
    else {
        checkParameters(params)
        def queries = queryKinds(params).collectEntries { kind ->
            [kind, stageable(existing(file(params[kind].toString(), glob: false), "--${kind}"))]
        }
        INDEXES(channel.fromList(readSamples(params.input.toString())), params)
        SEARCH(INDEXES.out.indexes, queries, params)

        // Files have plain names in the work folder, and get their sample's own name only here, outside any shell.
        def outdir = file(params.outdir.toString(), glob: false)
        outdir.mkdirs()
        SEARCH.out
            .mix(INDEXES.out.built.filter { _built -> isOn(params.save_index) })
            .subscribe { name, path -> path.copyTo(outdir.resolve(name)) }

        channel.topic('versions')
            .map { _process, tool, version -> "${tool}: ${version}" }
            .unique()
            .collectFile(name: 'versions.yml', newLine: true, sort: true, storeDir: outdir)
    }
}
