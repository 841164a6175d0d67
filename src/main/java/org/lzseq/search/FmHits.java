package org.lzseq.search;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.lzseq.index.CorpusReader;
import org.lzseq.index.fm.Locator;
import org.lzseq.scan.Verifier;
import org.lzseq.search.plan.Lookup;

/**
 * Turns rows of the FM-index into hits. Rows of many patterns wait to be located together, and keep their order, so the
 * candidates of one look-up arrive one after another. One thread uses an instance.
 */
final class FmHits implements FmRows.Visitor {
    private static final int BATCH = 256;

    /** What some rows are: the hits of a strand of a pattern or, with a verifier, occurrences of a look-up's piece. */
    private record Source(int pattern, int strand, @Nullable Verifier verifier, Lookup.@Nullable Piece piece) {}

    private final Job job;
    private final CorpusReader reader;
    private final Collector collector;
    private final Locator locator = new Locator(BATCH);

    /** The rows that wait, which are all of one part. */
    private final long[] rows = new long[BATCH];

    private final Source[] sources = new Source[BATCH];
    private final int[] mismatches = new int[BATCH];
    private int waiting;
    private int waitingPart;
    private Source source = new Source(0, 0, null, null);

    /** The candidates that have been located for a verifier. */
    private Candidates candidates;

    private @Nullable Verifier verifier;

    FmHits(Job job, CorpusReader reader, Collector collector) {
        this.job = job;
        this.reader = reader;
        this.collector = collector;
        this.candidates = new Candidates(job, reader, collector, false);
    }

    /** Takes the rows of a needle, which are hits. */
    void add(FmRows found, int needle, int pattern, int strand) throws IOException {
        source = new Source(pattern, strand, null, null);
        found.forEach(needle, this);
    }

    /** Takes the rows of a needle, which are those of a piece. */
    void add(FmRows found, int needle, Verifier ofLookup, Lookup.Piece piece) throws IOException {
        source = new Source(0, 0, ofLookup, piece);
        found.forEach(needle, this);
    }

    @Override
    public void visit(int part, long row, int errors) throws IOException {
        if (waiting == BATCH || part != waitingPart) {
            locate();
            waitingPart = part;
        }
        rows[waiting] = row;
        sources[waiting] = source;
        mismatches[waiting++] = errors;
    }

    /** Gives the collector all that is left. */
    void finish() throws IOException {
        locate();
        verifyBefore(null);
    }

    private void locate() throws IOException {
        if (waiting == 0) {
            return;
        }
        locator.locate(job.corpus.fm(waitingPart), rows, waiting);
        long start = job.corpus.parts().get(waitingPart).start();
        for (int i = 0; i < waiting; i++) {
            Source of = sources[i];
            Lookup.Piece piece = of.piece();
            if (piece == null) {
                int length = job.methods.patterns().minLength(of.pattern());
                collector.hit(of.pattern(), of.strand(), start + rows[i], length, mismatches[i]);
            } else {
                verifyBefore(of.verifier());
                candidates.add(piece, start + rows[i]);
            }
        }
        waiting = 0;
    }

    @SuppressWarnings("ReferenceEquality") // Each look-up has a verifier of its own.
    private void verifyBefore(@Nullable Verifier next) throws IOException {
        if (verifier != null && verifier != next) {
            candidates.verify(verifier);
            candidates = new Candidates(job, reader, collector, false);
        }
        verifier = next;
    }
}
