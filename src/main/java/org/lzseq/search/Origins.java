package org.lzseq.search;

import java.io.IOException;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.lzseq.index.CorpusReader;
import org.lzseq.scan.Matcher;
import org.lzseq.scan.TextBlock;

/** The text around the origins of circular records. It gives only hits that cross one, and none longer than its record. */
final class Origins implements Stretches {
    private static final int RECORDS_A_TASK = 256;

    private final Queue<TextBlock> idle = new ConcurrentLinkedQueue<>();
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
        TextBlock block = Objects.requireNonNullElseGet(
                idle.poll(), () -> new TextBlock(reader.corpus().type().isNucleotide()));
        for (long i = number * RECORDS_A_TASK; i < Math.min(records.length, (number + 1) * RECORDS_A_TASK); i++) {
            scanOrigin(records[(int) i], reader, block, out);
        }
        idle.add(block);
    }

    /** Joins the record's end to its start, between two {@code $}. */
    private void scanOrigin(int record, CorpusReader reader, TextBlock block, Collector out) throws IOException {
        long start = reader.corpus().start(record);
        long length = reader.corpus().length(record);
        int side = (int) Math.min(matcher.reach(), length);
        byte[] text = block.blank(side, matcher.reach());
        reader.excerpts().fetchAside(start + length - side, side, text, TextBlock.FIRST);
        reader.excerpts().fetchAside(start, side, text, TextBlock.FIRST + side);
        block.place(reader, start + length - side);
        matcher.scan(block, (pattern, strand, at, size, errors) -> {
            if (at - TextBlock.FIRST + size > side && size <= length) {
                out.hit(pattern, strand, start + length - side + at - TextBlock.FIRST, size, errors);
            }
        });
    }
}
