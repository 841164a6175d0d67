package org.lzseq.search;

import java.io.IOException;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;
import org.lzseq.index.CorpusReader;
import org.lzseq.index.SweptText;
import org.lzseq.scan.Matcher;
import org.lzseq.scan.TextBlock;

/** The whole text, in chunks of equal length. A hit belongs to the chunk in which it starts. */
final class TextChunks implements Stretches {
    /** A chunk is scanned in blocks small enough for the cache, unless long patterns would make them overlap much. */
    private static final int BLOCK = 1 << 17;

    private final Queue<TextBlock> idle = new ConcurrentLinkedQueue<>();
    private final Matcher matcher;
    private final int reach;
    private final long textLength;
    private final int length;
    private final @Nullable SweptText swept;

    /** Sweeping decodes more quickly, but much at a time, so it does not suit a search that may stop early. */
    TextChunks(Job job, Matcher matcher, boolean mayStopEarly) {
        this.matcher = matcher;
        this.reach = matcher.reach();
        this.textLength = job.corpus.length();
        this.length = job.options.scanChunk;
        this.swept = mayStopEarly
                ? null
                : new SweptText(job.corpus, job.workers, TextBlock.size(length, reach) + TextBlock.size(0, 0));
    }

    @Override
    public long count() {
        return (textLength + length - 1) / length;
    }

    @Override
    public void scan(long number, CorpusReader reader, Collector out) throws IOException {
        TextBlock block = Objects.requireNonNullElseGet(
                idle.poll(), () -> new TextBlock(reader.corpus().type().isNucleotide()));
        long end = Math.min(textLength, (number + 1) * length);
        int step = Math.max(BLOCK, 4 * reach);
        for (long from = number * length; from < end; from += step) {
            long origin = from - TextBlock.FIRST;
            block.load(reader, from, (int) Math.min(step, end - from), reach, swept);
            matcher.scan(
                    block, (pattern, strand, at, size, errors) -> out.hit(pattern, strand, origin + at, size, errors));
        }
        idle.add(block);
    }

    @Override
    public boolean prepare(long number, boolean alone) throws IOException {
        long from = number * length - TextBlock.FIRST;
        if (swept == null || !swept.lacks(from, from + TextBlock.size(length, reach))) {
            return true;
        }
        if (alone) {
            swept.moveTo(from);
        }
        return alone;
    }
}
