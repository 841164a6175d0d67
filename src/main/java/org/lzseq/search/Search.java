package org.lzseq.search;

import java.io.Closeable;
import java.io.IOException;
import org.lzseq.index.Corpus;
import org.lzseq.primitive.LongCursor;
import org.lzseq.search.plan.ChainMethods;
import org.lzseq.search.plan.PricedMethods;
import org.lzseq.search.plan.SearchMethods;
import org.lzseq.work.Workers;

/**
 * One search of a batch, which gives {@link HitKeys} in output order. It works ahead on all threads, by no more than a
 * few tasks, and each task spills what it cannot hold, so memory does not grow with the hits.
 */
public final class Search implements Closeable {
    private final Job job;

    private final Cap cap;

    Search(Corpus corpus, SearchMethods methods, SearchOptions options, Goal goal) throws IOException {
        this(corpus, methods, options, goal, goal.cap());
    }

    private Search(Corpus corpus, SearchMethods methods, SearchOptions options, Goal goal, Cap cap) throws IOException {
        this.cap = cap;
        job = new Job(corpus, methods, options, goal);
    }

    /** Prepares a search for hits, as many of each pattern as the options allow. */
    public static Search forHits(Corpus corpus, SearchMethods methods, SearchOptions options) throws IOException {
        return forHits(corpus, methods, options, new Cap(options.maxHits));
    }

    /** Which hits are the best is known only at the end, so that search cannot stop at the cap. */
    static Search forHits(Corpus corpus, SearchMethods methods, SearchOptions options, Cap cap) throws IOException {
        return new Search(corpus, methods, options, new HitGoal(options.best ? Cap.NONE : cap), cap);
    }

    /** Returns the number of hits of each pattern. No cap applies. */
    public static long[] count(Corpus corpus, SearchMethods methods, SearchOptions options) throws IOException {
        if (options.best) {
            long[] counts = new long[methods.patterns().size()];
            try (Search search = forHits(corpus, methods, options, Cap.NONE)) {
                LongCursor hits = search.byPattern();
                for (long key = hits.next(); key != LongCursor.END; key = hits.next()) {
                    counts[search.keys().pattern(key)]++;
                }
            }
            return counts;
        }
        CountGoal goal = new CountGoal(methods.patterns().size());
        try (Search search = new Search(corpus, methods, options, goal)) {
            // Counting makes no keys, so asking for the first runs the whole search.
            search.byPattern().next();
        }
        return goal.totals();
    }

    public HitKeys keys() {
        return job.keys;
    }

    /** Returns the search's threads, for whatever is done with the hits. */
    public Workers workers() {
        return job.workers;
    }

    /** Starts the search, and returns the hits by pattern or, if the options say so, by position. */
    public LongCursor hits() throws IOException {
        return job.options.byPosition ? new PositionOrder(byPattern(), job.keys, job.newLargeSorter(0)) : byPattern();
    }

    /** Starts the search, and returns its keys in ascending order. */
    LongCursor byPattern() {
        LongCursor all = job.methods instanceof ChainMethods chains
                ? ChainScan.inOrder(job, chains)
                : new Rounds(job, (PricedMethods) job.methods).inOrder();
        return cap.apply(job.options.best ? new BestHits(all, job.keys, job.scratch) : all, job.keys);
    }

    @Override
    public void close() throws IOException {
        job.close();
    }
}
