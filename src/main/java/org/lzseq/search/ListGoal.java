package org.lzseq.search;

import java.io.IOException;
import java.util.Arrays;
import org.lzseq.index.Corpus;
import org.lzseq.index.CorpusReader;
import org.lzseq.index.Occurrences;
import org.lzseq.index.PartReader;
import org.lzseq.index.RecordText;
import org.lzseq.index.Walk;
import org.lzseq.primitive.ClearableBitSet;
import org.lzseq.primitive.LongCursor;

/** Keeps a key for each record, or each file, that holds a hit. A pattern is done once it has been seen in all. */
final class ListGoal implements Goal {
    private static final int SLOTS = 1 << 8;

    private final Corpus corpus;
    private final SearchOptions options;

    ListGoal(Corpus corpus, SearchOptions options) {
        this.corpus = corpus;
        this.options = options;
    }

    /** Returns how many records or files there are. */
    int size() {
        return options.byFile ? corpus.fileCount() : corpus.recordCount();
    }

    /** Returns what is listed for a record: itself, or its file. */
    int listedFor(int record) {
        return options.byFile ? corpus.fileOf(record) : record;
    }

    /** Returns the text position after a record or file. */
    long end(int listed) {
        return corpus.start(options.byFile ? corpus.firstRecordOf(listed + 1) : listed + 1);
    }

    @Override
    public Cap cap() {
        return new Cap(options.maxHits).atMost(size());
    }

    @Override
    public long mostVisited() {
        return corpus.hasListing() || options.maxHits < Long.MAX_VALUE ? cap().most() : Long.MAX_VALUE;
    }

    @Override
    public Collector collector(Job job, CorpusReader reader, Collector.Keys out) {
        return new Lister(job.keys, new RecordText(reader), out);
    }

    private final class Lister extends Collector {
        private final HitKeys keys;
        private final RecordText records;

        /** What the pattern that has begun was seen in. The cap needs an exact count. */
        private final ClearableBitSet seen = new ClearableBitSet(size());

        /** In a scan: the last key of each of a few patterns, which turns most repeats away before the sort. */
        private final long[] lastKeys = new long[SLOTS];

        private boolean begun;

        Lister(HitKeys keys, RecordText records, Keys out) {
            super(out, cap());
            this.keys = keys;
            this.records = records;
            Arrays.fill(lastKeys, LongCursor.END);
        }

        @Override
        void begin(int pattern) {
            super.begin(pattern);
            seen.clear();
            begun = true;
        }

        @Override
        void hit(int pattern, int strand, long start, int length, int errors) throws IOException {
            records.moveToPosition(start);
            add(pattern, records.record());
        }

        private void add(int pattern, int record) throws IOException {
            int listed = listedFor(record);
            long key = keys.of(pattern, listed);
            if (begun ? !isFull() && seen.add(listed) : lastKeys[pattern % SLOTS] != key) {
                lastKeys[pattern % SLOTS] = key;
                keep(key);
            }
        }

        @Override
        Walk.Scope scope() {
            return options.quick ? Walk.Scope.RECORDS_INSIDE_PHRASES : Walk.Scope.RECORDS;
        }

        @Override
        Occurrences occurrences(PartReader part, int pattern, int strand, int length) {
            Occurrences positions = super.occurrences(part, pattern, strand, length);
            return new Occurrences() {
                @Override
                public boolean phrases(Span span, int fromNode, int toNode, int offset, int mismatches)
                        throws IOException {
                    return positions.phrases(span, fromNode, toNode, offset, mismatches);
                }

                @Override
                public boolean flush() throws IOException {
                    return positions.flush();
                }

                @Override
                public boolean record(int record) throws IOException {
                    add(pattern, part.part().firstRecord() + record);
                    return !isFull();
                }
            };
        }
    }
}
