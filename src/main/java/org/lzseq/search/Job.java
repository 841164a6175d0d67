package org.lzseq.search;

import java.io.Closeable;
import java.io.IOException;
import org.lzseq.disk.Scratch;
import org.lzseq.index.Corpus;
import org.lzseq.index.CorpusReader;
import org.lzseq.primitive.LongCursor;
import org.lzseq.primitive.Names;
import org.lzseq.search.plan.SearchMethods;
import org.lzseq.sort.LongSorter;
import org.lzseq.work.Workers;

/** What all the tasks of one search share. */
final class Job implements Closeable {
    final Corpus corpus;
    final SearchMethods methods;
    final SearchOptions options;
    final Goal goal;
    final HitKeys keys;
    final Scratch scratch;
    final Workers workers;

    /** The corpus that tasks read: the same, but parsed once a look-up needs that. */
    private volatile Corpus read;

    Job(Corpus corpus, SearchMethods methods, SearchOptions options, Goal goal) throws IOException {
        this.corpus = corpus;
        this.read = corpus;
        this.methods = methods;
        this.options = options;
        this.goal = goal;
        this.keys = new HitKeys(methods.patterns(), corpus.length());
        this.scratch = new Scratch(options.temporaryFolder);
        this.workers = new Workers(options.threads);
    }

    void requireParse() throws IOException {
        read = corpus.parsed();
    }

    /** Work that gives its hits to a collector. */
    @FunctionalInterface
    interface Task {
        void run(CorpusReader reader, Collector collector) throws IOException;
    }

    /** Runs a task on this thread. */
    void run(Task task, Collector.Keys out) throws IOException {
        CorpusReader reader = read.borrow();
        Collector collector = goal.collector(this, reader, out);
        task.run(reader, collector);
        collector.finish();
        reader.corpus().giveBack(reader);
    }

    /** Runs a task on this thread, and returns its distinct keys in order. What memory cannot hold goes to disk. */
    LongCursor sortedKeys(Task task) throws IOException {
        LongSorter sorter = newSorter();
        run(task, key -> {
            sorter.add(key);
            return true;
        });
        return sorter.sorted();
    }

    LongSorter newSorter() {
        return new LongSorter(scratch, options.sortCapacity);
    }

    /** Returns a sorter for a step that has only one, which can hold more. Keys that tie from a bit up must come in order. */
    LongSorter newLargeSorter(int lowestBit) {
        long share = Runtime.getRuntime().maxMemory() / 16 / (2 * Long.BYTES);
        return new LongSorter(scratch, (int) Math.min(share, 32L * options.sortCapacity), lowestBit);
    }

    /** Tells the user who asked how a pattern is searched. */
    void log(int pattern, String how) {
        if (options.log != null) {
            options.log.accept("pattern " + Names.quote(methods.patterns().name(pattern)) + ": " + how);
        }
    }

    /** Waits for the tasks that are running, and then frees the temporary files. */
    @Override
    public void close() throws IOException {
        try {
            workers.close();
        } finally {
            scratch.close();
        }
    }
}
