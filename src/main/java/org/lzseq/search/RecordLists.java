package org.lzseq.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.lzseq.failure.Setting;
import org.lzseq.failure.UsageException;
import org.lzseq.index.Corpus;
import org.lzseq.primitive.LongCursor;
import org.lzseq.search.plan.SearchMethods;

/** Lists, pattern by pattern, the records or files that hold hits. */
public final class RecordLists {
    /** Takes a record or a file, and its hits, or 0 if they were not counted. */
    @FunctionalInterface
    public interface Rows {
        void add(int pattern, int listed, long count) throws IOException;
    }

    private record Counted(int listed, long count) implements Comparable<Counted> {
        /** The better is the greater: more hits, or else earlier in the index. */
        @Override
        public int compareTo(Counted other) {
            return count != other.count ? Long.compare(count, other.count) : Integer.compare(other.listed, listed);
        }
    }

    private RecordLists() {}

    /** Gives them in index order, without counting. */
    public static void list(Corpus corpus, SearchMethods methods, SearchOptions options, Rows out) throws IOException {
        if (options.invert) {
            listOthers(corpus, methods, options, out);
            return;
        }
        if (options.best) {
            count(corpus, methods, options, 0, (pattern, listed, count) -> out.add(pattern, listed, 0));
            return;
        }
        try (Search search = new Search(corpus, methods, options, new ListGoal(corpus, options))) {
            LongCursor found = search.byPattern();
            for (long key = found.next(); key != LongCursor.END; key = found.next()) {
                out.add(search.keys().pattern(key), (int) search.keys().place(key), 0);
            }
        }
    }

    /** Gives exact counts: in index order or, if {@code top} is positive, for that many, the most hit first. */
    public static void count(Corpus corpus, SearchMethods methods, SearchOptions options, int top, Rows out)
            throws IOException {
        if (options.invert) {
            throw new UsageException(Setting.INVERT + " lists what has no hits, so there is nothing to count");
        }
        ListGoal listing = new ListGoal(corpus, options);
        Cap cap = top > 0 ? listing.cap().atMost(top) : listing.cap();
        PriorityQueue<Counted> best = new PriorityQueue<>();
        try (Search search = Search.forHits(corpus, methods, options, Cap.NONE)) {
            HitKeys keys = search.keys();
            LongCursor hits = search.byPattern();
            long rows = 0;
            for (long key = hits.next(); key != LongCursor.END; ) {
                int pattern = keys.pattern(key);
                int listed = listing.listedFor(corpus.recordAt(keys.place(key)));
                long end = listing.end(listed);
                long count = 0;
                do {
                    count++;
                    key = hits.next();
                } while (key != LongCursor.END && keys.pattern(key) == pattern && keys.place(key) < end);
                boolean hasRoom = !cap.isReachedBy(rows++);
                if (top == 0 && hasRoom) {
                    out.add(pattern, listed, count);
                } else if (top > 0 && (hasRoom || count > best.element().count())) {
                    best.add(new Counted(listed, count));
                    if (!hasRoom) {
                        best.remove();
                    }
                }
                if (key == LongCursor.END || keys.pattern(key) != pattern) {
                    drain(best, pattern, out);
                    rows = 0;
                }
            }
        }
    }

    /** Gives those that do not hold each pattern: all that the list of the others passes over. */
    private static void listOthers(Corpus corpus, SearchMethods methods, SearchOptions options, Rows out)
            throws IOException {
        if (options.quick) {
            throw new UsageException("a quick list may be incomplete, so it cannot go with " + Setting.INVERT);
        }
        SearchOptions holding = options.clone();
        holding.invert = false;
        holding.maxHits = Long.MAX_VALUE;
        Others others = new Others(new ListGoal(corpus, options), out);
        list(corpus, methods, holding, others);
        others.add(methods.patterns().size(), 0, 0);
    }

    /** Takes rows in order, and gives those that are missing between them. */
    private static final class Others implements Rows {
        private final int size;
        private final Cap cap;
        private final Rows out;
        private int current;
        private int next;
        private long given;

        Others(ListGoal listing, Rows out) {
            this.size = listing.size();
            this.cap = listing.cap();
            this.out = out;
        }

        @Override
        public void add(int pattern, int listed, long count) throws IOException {
            for (; current < pattern; current++, next = 0, given = 0) {
                giveBefore(size);
            }
            giveBefore(listed);
            next = listed + 1;
        }

        private void giveBefore(int end) throws IOException {
            for (; next < end && !cap.isReachedBy(given); next++, given++) {
                out.add(current, next, 0);
            }
        }
    }

    private static void drain(PriorityQueue<Counted> best, int pattern, Rows out) throws IOException {
        List<Counted> ranked = new ArrayList<>(best);
        ranked.sort(Comparator.reverseOrder());
        for (Counted row : ranked) {
            out.add(pattern, row.listed(), row.count());
        }
        best.clear();
    }
}
