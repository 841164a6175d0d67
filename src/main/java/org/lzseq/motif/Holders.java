package org.lzseq.motif;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.lzseq.index.Corpus;
import org.lzseq.store.LongCursor;

/** Lists, pattern by pattern, the records or files that hold hits. */
public final class Holders {
    /** Takes a record or a file, and its hits, or 0 if they were not counted. */
    @FunctionalInterface
    public interface Rows {
        void add(int motif, int holder, long count) throws IOException;
    }

    private record Counted(int holder, long count) implements Comparable<Counted> {
        /** The better is the greater: more hits, or else earlier in the index. */
        @Override
        public int compareTo(Counted other) {
            return count != other.count ? Long.compare(count, other.count) : Integer.compare(other.holder, holder);
        }
    }

    private Holders() {}

    public static void list(Corpus corpus, Motifs motifs, Rows out) throws IOException {
        try (Search search = new Search(corpus, motifs, Goal.HOLDERS, motifs.options().maxHits)) {
            for (long key = search.next(); key != LongCursor.END; key = search.next()) {
                out.add(search.keys().motif(key), (int) search.keys().place(key), 0);
            }
        }
    }

    /** Gives exact counts: in index order or, if {@code top} is positive, for that many, the most hit first. */
    public static void count(Corpus corpus, Motifs motifs, int top, Rows out) throws IOException {
        long most = Math.min(motifs.options().maxHits, top > 0 ? top : Long.MAX_VALUE);
        PriorityQueue<Counted> best = new PriorityQueue<>();
        try (Search search = new Search(corpus, motifs, Goal.HITS, Long.MAX_VALUE)) {
            HitKeys keys = search.keys();
            long rows = 0;
            for (long key = search.next(); key != LongCursor.END; ) {
                int motif = keys.motif(key);
                int record = corpus.recordAt(keys.place(key));
                int holder = motifs.options().byFile ? corpus.fileOf(record) : record;
                long end = corpus.start(motifs.options().byFile ? corpus.firstRecordOf(holder + 1) : record + 1);
                long count = 0;
                do {
                    count++;
                    key = search.next();
                } while (key != LongCursor.END && keys.motif(key) == motif && keys.place(key) < end);
                if (top == 0 && rows++ < most) {
                    out.add(motif, holder, count);
                } else if (top > 0
                        && (best.size() < most || count > best.element().count())) {
                    best.add(new Counted(holder, count));
                    if (best.size() > most) {
                        best.remove();
                    }
                }
                if (key == LongCursor.END || keys.motif(key) != motif) {
                    drain(best, motif, out);
                    rows = 0;
                }
            }
        }
    }

    private static void drain(PriorityQueue<Counted> best, int motif, Rows out) throws IOException {
        List<Counted> ranked = new ArrayList<>(best);
        ranked.sort(Comparator.reverseOrder());
        for (Counted row : ranked) {
            out.add(motif, row.holder(), row.count());
        }
        best.clear();
    }
}
