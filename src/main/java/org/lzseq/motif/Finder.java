package org.lzseq.motif;

import java.io.IOException;
import java.util.List;
import org.lzseq.index.CorpusReader;
import org.lzseq.index.Excerpts;
import org.lzseq.index.Occurrences;
import org.lzseq.index.PartReader;
import org.lzseq.index.SymbolPattern;
import org.lzseq.index.Walk;
import org.lzseq.store.Ints;
import org.lzseq.store.LongCursor;
import org.lzseq.store.LongSorter;

/** Searches for one pattern at a time, on the calling thread, within the records' ends. */
final class Finder {
    private static final int LEAST_WORK = 1 << 24;
    private static final int BATCH = 256;
    private static final int BATCH_SYMBOLS = 1 << 18;

    private final Job job;
    private final CorpusReader reader;
    private final Collector collector;
    private final Verifier verifier = new Verifier();

    Finder(Job job, CorpusReader reader, Collector collector) {
        this.job = job;
        this.reader = reader;
        this.collector = collector;
    }

    /** The collector has begun the pattern. */
    void find(int motif, Strategy strategy) throws IOException {
        boolean finished = strategy != Strategy.SCAN;
        Shape[] shapes = job.motifs.shapes(motif);
        for (int strand = 0; strand < shapes.length && finished && !collector.isFull(); strand++) {
            Target target = new Target(motif, strand, shapes[strand]);
            finished = strategy == Strategy.WALK ? walk(target) : byPieces(target);
        }
        if (!finished) {
            if (strategy != Strategy.SCAN) {
                job.log(motif, "too repetitive for that; " + Strategy.SCAN.description());
            }
            collector.restart();
            scan(motif);
        }
    }

    /** A walk gives way once it has cost as much as a scan would. */
    private long work(PartReader part) {
        return (long) (job.options.patience * (double) (LEAST_WORK + part.part().length()));
    }

    private boolean walk(Target target) throws IOException {
        Walk.Scope scope = job.goal != Goal.HOLDERS
                ? Walk.Scope.OCCURRENCES
                : job.options.quick ? Walk.Scope.DOCUMENTS_INSIDE_PHRASES : Walk.Scope.DOCUMENTS;
        for (int number = 0; number < job.corpus.parts().size() && !collector.isFull(); number++) {
            PartReader part = reader.part(number);
            collector.aim(part, target);
            if (!part.walk().search(target.shape().pattern, scope, work(part), collector)) {
                return false;
            }
        }
        return true;
    }

    private boolean byPieces(Target target) throws IOException {
        List<Window> pieces = job.costs.pieces(target.shape());
        LongSorter starts = job.newSorter();
        for (Window piece : pieces) {
            SymbolPattern pattern = target.shape().piece(piece).pattern;
            for (int number = 0; number < job.corpus.parts().size(); number++) {
                PartReader part = reader.part(number);
                Occurrences candidates = part.asPositions((at, mismatches) -> {
                    for (long start = Math.max(0, at - piece.maxOffset()); start <= at - piece.minOffset(); start++) {
                        starts.add(start);
                    }
                    return true;
                });
                if (!part.walk().search(pattern, Walk.Scope.OCCURRENCES, work(part), candidates)) {
                    return false;
                }
            }
        }
        verify(target, starts.sorted());
        return !pieces.isEmpty();
    }

    /** Fetches the text around a batch of starts at once. */
    private void verify(Target target, LongCursor starts) throws IOException {
        int reach = target.shape().maxLength + 2;
        Excerpts excerpts = reader.excerpts();
        long[] batch = new long[Math.max(1, Math.min(BATCH, BATCH_SYMBOLS / reach))];
        long[] origin = {0};
        Verifier.Matches out =
                (motif, strand, at, length, mismatches) -> collector.hit(origin[0] + at, length, strand, mismatches);
        for (long next = starts.next(); next != LongCursor.END && !collector.isFull(); ) {
            excerpts.clear();
            int count = 0;
            for (; count < batch.length && next != LongCursor.END; next = starts.next()) {
                excerpts.want(next - 1, reach);
                batch[count++] = next;
            }
            excerpts.fetch();
            for (int i = 0; i < count; i++) {
                int at = excerpts.indexOf(batch[i] - 1, reach) + 1;
                origin[0] = batch[i] - at;
                verifier.verify(target, excerpts.symbols(), at, out);
            }
        }
    }

    private void scan(int motif) throws IOException {
        Scan scan = scanOf(motif, job.corpus.length());
        int chunk = job.options.scanChunk;
        for (long from = 0; from < job.corpus.length() && !collector.isFull(); from += chunk) {
            scan.text(reader, null, from, chunk, this::collect);
        }
    }

    /** Adds the hits over the origins of circular records. */
    void findOverOrigins(int motif, int[] circular) throws IOException {
        if (circular.length > 0) {
            Scan scan = scanOf(motif, 0);
            for (int record : circular) {
                scan.origin(reader, record, this::collect);
            }
        }
    }

    private Scan scanOf(int motif, long length) throws IOException {
        Ints only = new Ints();
        only.add(motif);
        return Scan.of(job.motifs, only, job.composition, (double) length);
    }

    private void collect(int motif, int strand, long start, int length, int mismatches) throws IOException {
        collector.hit(start, length, strand, mismatches);
    }
}
