package org.lzseq.motif;

import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lzseq.index.CorpusReader;
import org.lzseq.index.RecordText;
import org.lzseq.index.TextWindow;
import org.lzseq.store.Ints;
import org.lzseq.store.LongCursor;
import org.lzseq.store.LongSorter;
import org.lzseq.store.Workers;

/** Runs one {@link Scan} over the whole text, or over all origins, on all threads, and gives its keys in order. */
final class SharedScan implements LongCursor {
    private static final int ORIGINS_A_TASK = 256;

    /** The numbered pieces of a scan. */
    @FunctionalInterface
    private interface Pieces {
        void scan(CorpusReader reader, long number, Scan.Hits out) throws IOException;

        /** Tells whether a piece can start now. If no other is under way, it is made to. */
        default boolean prepare(long number, boolean idle) throws IOException {
            return true;
        }
    }

    /** Without a window, the first hits come sooner, which suits a search that may stop early. */
    private record Chunks(Scan scan, int length, @Nullable TextWindow window) implements Pieces {
        @Override
        public void scan(CorpusReader reader, long number, Scan.Hits out) throws IOException {
            scan.text(reader, window, number * length, length, out);
        }

        @Override
        public boolean prepare(long number, boolean idle) throws IOException {
            if (window == null || !window.lacks(number * length - 1, (number + 1) * length + scan.reach())) {
                return true;
            }
            if (idle) {
                window.moveTo(number * length - 1);
            }
            return idle;
        }
    }

    private final Job job;
    private final Workers.Line<LongCursor> line;
    private final Pieces pieces;
    private final long pieceCount;
    private final int firstMotif;

    /** By pattern: how many keys it has given, and the last. */
    private final long[] given;

    private final long[] lastKeys;
    private int unfinishedMotifs;
    private long started;
    private long taken;
    private LongCursor current = EMPTY;

    private SharedScan(Job job, Workers workers, Ints motifs, Pieces pieces, long pieceCount) {
        this.job = job;
        this.line = workers.newLine();
        this.pieces = pieces;
        this.pieceCount = pieceCount;
        this.firstMotif = motifs.get(0);
        this.given = new long[motifs.get(motifs.size() - 1) - firstMotif + 1];
        this.lastKeys = new long[given.length];
        this.unfinishedMotifs = motifs.size();
        Arrays.fill(lastKeys, END);
    }

    static LongCursor ofText(Job job, Workers workers, Ints motifs) throws IOException {
        Scan scan = Scan.of(job.motifs, motifs, job.composition, (double) job.corpus.length());
        int chunk = job.options.scanChunk;
        boolean mayStop = job.options.maxHits < Long.MAX_VALUE;
        Pieces chunks =
                new Chunks(scan, chunk, mayStop ? null : new TextWindow(job.corpus, workers, chunk + scan.reach() + 1));
        return new SharedScan(job, workers, motifs, chunks, (job.corpus.length() + chunk - 1) / chunk).inOrder();
    }

    static LongCursor ofOrigins(Job job, Workers workers, Ints motifs, int[] circular) throws IOException {
        Scan scan = Scan.of(
                job.motifs, motifs, job.composition, 2.0 * circular.length * job.motifs.minLength(motifs.get(0)));
        Pieces origins = (reader, number, out) -> {
            for (long i = number * ORIGINS_A_TASK; i < Math.min(circular.length, (number + 1) * ORIGINS_A_TASK); i++) {
                scan.origin(reader, circular[(int) i], out);
            }
        };
        return new SharedScan(job, workers, motifs, origins, (circular.length + ORIGINS_A_TASK - 1) / ORIGINS_A_TASK)
                .inOrder();
    }

    /** The pieces come in text order, so the keys of a single pattern need no second sort and flow out at once. */
    private LongCursor inOrder() throws IOException {
        if (given.length == 1) {
            return this;
        }
        LongSorter sorter = job.newLargeSorter();
        for (long key = next(); key != END; key = next()) {
            sorter.add(key);
        }
        return sorter.sorted();
    }

    @Override
    public long next() throws IOException {
        while (unfinishedMotifs > 0) {
            long key = current.next();
            if (key == END) {
                if (taken == pieceCount) {
                    break;
                }
                while (started < pieceCount && !line.isFull() && pieces.prepare(started, line.isEmpty())) {
                    long number = started++;
                    line.add(() -> scanPiece(number));
                }
                current = line.take();
                job.options.progress.update("scanning", ++taken, pieceCount);
                continue;
            }
            int motif = job.keys.motif(key) - firstMotif;
            if (key != lastKeys[motif] && given[motif] < job.cap) {
                lastKeys[motif] = key;
                unfinishedMotifs -= ++given[motif] == job.cap ? 1 : 0;
                return key;
            }
        }
        return END;
    }

    private LongCursor scanPiece(long number) throws IOException {
        CorpusReader reader = job.corpus.borrow();
        LongSorter keys = job.newSorter();
        RecordText records = new RecordText(reader);
        long[] counts = new long[job.goal == Goal.COUNTS ? given.length : 0];
        int[] recordsDone = new int[job.goal == Goal.HOLDERS ? given.length : 0];
        pieces.scan(reader, number, (motif, strand, start, length, mismatches) -> {
            switch (job.goal) {
                case HITS -> keys.add(job.keys.of(motif, start, length, strand, mismatches));
                case COUNTS -> counts[motif - firstMotif]++;
                case HOLDERS -> {
                    records.moveToPosition(start);
                    if (recordsDone[motif - firstMotif] != records.record() + 1) {
                        recordsDone[motif - firstMotif] = records.record() + 1;
                        keys.add(job.keys.of(motif, job.holderOf(records.record())));
                    }
                }
            }
        });
        job.corpus.giveBack(reader);
        for (int i = 0; i < counts.length; i++) {
            if (counts[i] > 0) {
                job.counts.addAndGet(firstMotif + i, counts[i]);
            }
        }
        return keys.sorted();
    }
}
