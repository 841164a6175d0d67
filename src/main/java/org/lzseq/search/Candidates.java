package org.lzseq.search;

import java.io.IOException;
import org.lzseq.index.CorpusReader;
import org.lzseq.index.Excerpts;
import org.lzseq.primitive.LongCursor;
import org.lzseq.scan.HitSink;
import org.lzseq.scan.Surroundings;
import org.lzseq.scan.Verifier;
import org.lzseq.search.plan.Lookup;
import org.lzseq.sort.LongSorter;

/** Decides the starts that an index suggests, by reading the text there. One thread uses an instance. */
final class Candidates {
    private static final int BATCH = 256;
    private static final int BATCH_SYMBOLS = 1 << 18;

    private final CorpusReader reader;
    private final Collector collector;
    private final LongSorter suggested;

    /** Whether the collector has heard of the pattern's beginning, and so can tell when it has enough. */
    private final boolean mayStop;

    Candidates(Job job, CorpusReader reader, Collector collector, boolean mayStop) {
        this.reader = reader;
        this.collector = collector;
        this.suggested = job.newSorter();
        this.mayStop = mayStop;
    }

    /** Takes the position of a piece. */
    void add(Lookup.Piece piece, long at) throws IOException {
        for (long start = Math.max(0, at - piece.maxOffset()); start <= at - piece.minOffset(); start++) {
            suggested.add(start);
        }
    }

    private boolean isDone() {
        return mayStop && collector.isFull();
    }

    /** Fetches the text around a batch of starts at once, so that the cache misses overlap. Neighbours go as one range. */
    void verify(Verifier verifier) throws IOException {
        LongCursor starts = suggested.sorted();
        int reach = verifier.lead() + verifier.reach();
        Excerpts excerpts = reader.excerpts();
        Surroundings surroundings = new Surroundings(reader);
        long[] firsts = new long[Math.max(1, Math.min(BATCH, BATCH_SYMBOLS / reach))];
        int[] more = new int[firsts.length];
        long[] origin = {0};
        HitSink out = (pattern, strand, at, length, errors) -> {
            if (!isDone()) {
                collector.hit(pattern, strand, origin[0] + at, length, errors);
            }
        };
        for (long next = starts.next(); next != LongCursor.END && !isDone(); ) {
            excerpts.clear();
            int count = 0;
            for (; count < firsts.length && next != LongCursor.END; count++) {
                firsts[count] = next;
                more[count] = 0;
                for (next = starts.next();
                        next == firsts[count] + more[count] + 1 && more[count] < BATCH;
                        next = starts.next()) {
                    more[count]++;
                }
                excerpts.want(firsts[count] - verifier.lead(), reach + more[count]);
            }
            excerpts.fetch();
            verifier.reset(surroundings);
            for (int i = 0; i < count; i++) {
                int at = excerpts.indexOf(firsts[i] - verifier.lead(), reach + more[i]) + verifier.lead();
                origin[0] = firsts[i] - at;
                surroundings.moveTo(origin[0]);
                verifier.verify(excerpts.symbols(), at, at + more[i], out);
            }
        }
    }
}
