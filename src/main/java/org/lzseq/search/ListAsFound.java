package org.lzseq.search;

import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.lzseq.index.Corpus;
import org.lzseq.primitive.IntList;
import org.lzseq.primitive.LongCursor;
import org.lzseq.search.plan.PricedMethods;
import org.lzseq.search.plan.Round;
import org.lzseq.search.plan.SearchMethods;

/**
 * Hands over each record or file that holds a pattern once, the moment it is found, and lets the reader end a pattern's
 * search. Patterns that go through the index come first, one by one; the others then share one scan.
 */
public final class ListAsFound {
    /** Takes a pattern and a record or file, and returns false to end that pattern's search. */
    @FunctionalInterface
    public interface Rows {
        boolean add(int pattern, int listed);
    }

    private final Job job;
    private final Rounds rounds;
    private final Rows out;

    /** What has been handed over, for the patterns of this round that may find it again. */
    private final Map<Integer, SeenSet> given = new HashMap<>();

    private final BitSet ended = new BitSet();

    private ListAsFound(Job job, PricedMethods methods, Rows out) {
        this.job = job;
        this.rounds = new Rounds(job, methods);
        this.out = out;
    }

    /** The options must ask for one thread. */
    public static void list(Corpus corpus, SearchMethods methods, SearchOptions options, Rows out) throws IOException {
        if (options.best || options.invert || !(methods instanceof PricedMethods priced)) {
            // No row is known before its pattern's search has ended.
            BitSet ended = new BitSet();
            RecordLists.list(
                    corpus,
                    methods,
                    options,
                    (pattern, listed, count) -> ended.set(pattern, ended.get(pattern) || !out.add(pattern, listed)));
            return;
        }
        try (Job job = new Job(corpus, methods, options, new ListGoal(corpus, options))) {
            ListAsFound listing = new ListAsFound(job, priced, out);
            while (listing.rounds.hasNext()) {
                listing.run(listing.rounds.next());
            }
        }
    }

    private void run(Round first) throws IOException {
        LongCursor overOrigins = rounds.overOrigins(first);
        for (long key = overOrigins.next(); key != LongCursor.END; key = overOrigins.next()) {
            give(key);
        }
        Round round = first;
        for (IntList gaveUp = lookUp(round); gaveUp.size() > 0; gaveUp = lookUp(round)) {
            round = rounds.again(round, gaveUp);
        }
        int[] scanned = round.scanned().toArray();
        LongCursor found = scanned.length == 0
                ? LongCursor.EMPTY
                : SharedScan.asFound(job, round.scanned(), rounds.text(round, true));
        for (int open = 0; open < scanned.length; ) {
            if (ended.get(scanned[open])) {
                open++;
                continue;
            }
            long key = found.next();
            if (key == LongCursor.END) {
                break;
            }
            give(key);
        }
        given.clear();
    }

    private IntList lookUp(Round round) throws IOException {
        IntList gaveUp = new IntList();
        job.run(
                (reader, collector) -> {
                    FmFinder.Outcome[] outcomes = FmFinder.find(
                            job, reader, collector, round, 0, round.lookedUp().size());
                    Finder finder = new Finder(job, reader, collector);
                    for (int i = 0; i < round.lookedUp().size(); i++) {
                        int pattern = round.lookedUp().get(i);
                        if (ended.get(pattern) || finder.finish(round, i, outcomes[i])) {
                            given.remove(pattern);
                        } else {
                            gaveUp.add(pattern);
                        }
                    }
                },
                this::give);
        return gaveUp;
    }

    /** Returns whether the key's pattern goes on. */
    private boolean give(long key) {
        int pattern = job.keys.pattern(key);
        int listed = (int) job.keys.place(key);
        if (!ended.get(pattern)) {
            SeenSet seen = given.computeIfAbsent(pattern, first -> new SeenSet());
            if (seen.add(listed) && (!out.add(pattern, listed) || job.goal.cap().isReachedBy(seen.size))) {
                ended.set(pattern);
            }
        }
        return !ended.get(pattern);
    }

    /** A set of numbers that takes room only near its members: a word of bits for each 64 that hold any. */
    private static final class SeenSet {
        private final Map<Integer, long[]> words = new HashMap<>();
        private int size;

        boolean add(int value) {
            long[] word = words.computeIfAbsent(value >>> 6, index -> new long[1]);
            boolean isNew = (word[0] >>> value & 1) == 0;
            word[0] |= 1L << value;
            size += isNew ? 1 : 0;
            return isNew;
        }
    }
}
