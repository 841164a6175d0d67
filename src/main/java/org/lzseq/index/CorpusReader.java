package org.lzseq.index;

import org.jspecify.annotations.Nullable;

/**
 * One thread's access to a {@link Corpus}: its parts, and any stretch of its text. It owns the buffers that searching
 * and decoding reuse, and makes each on first use.
 */
public final class CorpusReader {
    private final Corpus corpus;
    private final @Nullable PartReader[] parts;

    private @Nullable Excerpts excerpts;

    CorpusReader(Corpus corpus) {
        this.corpus = corpus;

        this.parts = new PartReader[corpus.parts().size()];
    }

    public Corpus corpus() {
        return corpus;
    }

    public PartReader part(int number) {
        PartReader reader = parts[number];
        if (reader == null) {
            reader = new PartReader(corpus.parts().get(number), corpus.prefersStructures());
            parts[number] = reader;
        }
        return reader;
    }

    public Excerpts excerpts() {
        if (excerpts == null) {
            excerpts = new Excerpts(this);
        }
        return excerpts;
    }
}
