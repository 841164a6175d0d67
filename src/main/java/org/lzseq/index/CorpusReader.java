package org.lzseq.index;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lzseq.index.layout.PhraseTrie;
import org.lzseq.sequence.Symbols;
import org.lzseq.store.Failures;
import org.lzseq.store.Ints;

/** One thread's access to a {@link Corpus}: its parts, and any stretch of its text. */
public final class CorpusReader {
    private static final int PHRASES_AHEAD = 32;
    private static final int PIECE = 1 << 16;

    private final Corpus corpus;
    private final @Nullable PartReader[] parts;
    private final Ints nodes = new Ints();
    private byte[] symbols = new byte[0];
    private byte[] piece = new byte[0];

    /** Keeps the compiler from dropping the reads that only warm the cache. */
    @SuppressWarnings("UnusedVariable")
    private long touched;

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

    /** Returns a stretch of the text, from index 0 of an array that the next call reuses. */
    public byte[] symbols(long from, int length) {
        if (symbols.length < length) {
            symbols = new byte[length + length / 8];
        }
        read(from, symbols, 0, length);
        return symbols;
    }

    /** Copies a stretch of the text. Before its start and after its end lies {@code $}. */
    public void read(long from, byte[] into, int at, int length) {
        for (int done = 0; done < length; ) {
            long position = from + done;
            int count = Math.min(PIECE, length - done);
            if (position < 0 || position >= corpus.length()) {
                count = position < 0 ? (int) Math.min(count, -position) : count;
                Arrays.fill(into, at + done, at + done + count, (byte) Symbols.END);
            } else {
                PartReader reader = part(corpus.partAt(position));
                count = (int) Math.min(count, reader.part().end() - position);
                int offset = decode(reader, position - reader.part().start(), count);
                System.arraycopy(piece, offset, into, at + done, count);
            }
            done += count;
        }
    }

    /** Decodes whole phrases into the piece, and returns where the wanted symbols start there. */
    private int decode(PartReader reader, long from, int count) {
        PhraseTrie trie = reader.layout().trie();
        nodes.clear();
        reader.layout().cover(from, from + count, nodes);
        int offset = Math.toIntExact(from - reader.layout().start(nodes.get(0)));
        if (piece.length < count + 2 * trie.slack()) {
            piece = new byte[PIECE + 2 * trie.slack()];
        }
        int filled = 0;
        for (int first = 0; filled < offset + count; first += PHRASES_AHEAD) {
            int end = Math.min(nodes.size(), first + PHRASES_AHEAD);
            if (first >= end) {
                throw Failures.damaged("the phrases do not cover the text");
            }
            for (int i = first; i < end; i++) {
                touched += trie.touch(nodes.get(i));
            }
            for (int i = first; i < end && filled < offset + count; i++) {
                filled += trie.decode(nodes.get(i), piece, filled);
            }
        }
        return offset;
    }
}
