package org.lzseq.search;

import java.io.IOException;
import org.lzseq.index.CorpusReader;
import org.lzseq.scan.Matcher;

/** The text around the origins of circular records. It gives only hits that cross one, and none longer than its record. */
final class Origins implements Stretches {
    private static final int RECORDS_A_TASK = 256;

    private final Matcher matcher;
    private final int[] records;

    Origins(Matcher matcher, int[] records) {
        this.matcher = matcher;
        this.records = records;
    }

    @Override
    public long count() {
        return (records.length + RECORDS_A_TASK - 1L) / RECORDS_A_TASK;
    }

    @Override
    public void scan(long number, CorpusReader reader, Collector out) throws IOException {
        for (long i = number * RECORDS_A_TASK; i < Math.min(records.length, (number + 1) * RECORDS_A_TASK); i++) {
            scanOrigin(records[(int) i], reader, out);
        }
    }

    /** Joins the record's end to its start, between two {@code $}. */
    private void scanOrigin(int record, CorpusReader reader, Collector out) throws IOException {
        long start = reader.corpus().start(record);
        long length = reader.corpus().length(record);
        int side = (int) Math.min(matcher.reach(), length);
        byte[] text = new byte[1 + 2 * side + matcher.reach()];
        reader.excerpts().fetchOnly(start + length - side, side);
        System.arraycopy(reader.excerpts().symbols(), 0, text, 1, side);
        reader.excerpts().fetchOnly(start, side);
        System.arraycopy(reader.excerpts().symbols(), 0, text, 1 + side, side);
        matcher.scan(text, side, (pattern, strand, at, size, errors) -> {
            if (at - 1 + size > side && size <= length) {
                out.hit(pattern, strand, start + length - side + at - 1, size, errors);
            }
        });
    }
}
