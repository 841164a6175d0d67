package org.lzseq.motif;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicLongArray;
import org.lzseq.index.Corpus;
import org.lzseq.sequence.Names;
import org.lzseq.store.LongSorter;
import org.lzseq.store.Scratch;

/** What all the threads of one search share. */
final class Job {
    final Corpus corpus;
    final Motifs motifs;
    final SearchOptions options;
    final Goal goal;
    final HitKeys keys;
    final Composition composition;
    final CostModel costs;
    final Scratch scratch;
    final AtomicLongArray counts;

    /** The most keys that one pattern can need. */
    final long cap;

    Job(Corpus corpus, Motifs motifs, Goal goal, long maxHits) throws IOException {
        this.corpus = corpus;
        this.motifs = motifs;
        this.options = motifs.options();
        this.goal = goal;
        this.keys = new HitKeys(motifs, corpus.length());
        this.composition = new Composition(corpus);
        this.costs = new CostModel(corpus, composition);
        this.scratch = new Scratch(options.temporaryFolder);
        this.counts = new AtomicLongArray(goal == Goal.COUNTS ? motifs.size() : 0);
        this.cap = goal == Goal.HOLDERS ? Math.min(maxHits, holders()) : goal == Goal.HITS ? maxHits : Long.MAX_VALUE;
    }

    int holders() {
        return options.byFile ? corpus.fileCount() : corpus.recordCount();
    }

    int holderOf(int record) {
        return options.byFile ? corpus.fileOf(record) : record;
    }

    LongSorter newSorter() {
        return new LongSorter(scratch, options.sortCapacity);
    }

    /** Returns a sorter for a step that has only one, which can therefore hold more. */
    LongSorter newLargeSorter() {
        long share = Runtime.getRuntime().maxMemory() / 16 / (2 * Long.BYTES);
        return new LongSorter(scratch, (int) Math.min(share, 8L * options.sortCapacity));
    }

    void log(int motif, String how) {
        if (options.log != null) {
            options.log.accept("pattern " + Names.quote(motifs.name(motif)) + ": " + how);
        }
    }
}
