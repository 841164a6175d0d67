package org.lzseq.search;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.lzseq.index.CorpusReader;
import org.lzseq.index.Excerpts;
import org.lzseq.index.SweptText;
import org.lzseq.scan.Matcher;

/** The whole text, in chunks of equal length. A hit belongs to the chunk in which it starts. */
final class TextChunks implements Stretches {
    private final Matcher matcher;
    private final long textLength;
    private final int length;
    private final @Nullable SweptText swept;

    /** Sweeping decodes more quickly, but much at a time, so it does not suit a search that may stop early. */
    TextChunks(Job job, Matcher matcher, boolean mayStopEarly) {
        this.matcher = matcher;
        this.textLength = job.corpus.length();
        this.length = job.options.scanChunk;
        this.swept = mayStopEarly ? null : new SweptText(job.corpus, job.workers, length + matcher.reach() + 1);
    }

    @Override
    public long count() {
        return (textLength + length - 1) / length;
    }

    @Override
    public void scan(long number, CorpusReader reader, Collector out) throws IOException {
        long from = number * length;
        int count = (int) Math.min(length, textLength - from);
        Excerpts excerpts = reader.excerpts();
        excerpts.clear();
        excerpts.want(from - 1, 1 + count + matcher.reach());
        excerpts.fetch(swept);
        matcher.scan(
                excerpts.symbols(),
                count,
                (pattern, strand, at, size, errors) -> out.hit(pattern, strand, from - 1 + at, size, errors));
    }

    @Override
    public boolean prepare(long number, boolean idle) throws IOException {
        if (swept == null || !swept.lacks(number * length - 1, (number + 1) * length + matcher.reach())) {
            return true;
        }
        if (idle) {
            swept.moveTo(number * length - 1);
        }
        return idle;
    }
}
