package org.lzseq.index;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lzseq.primitive.IntList;
import org.lzseq.sequence.PackedText;
import org.lzseq.sequence.Symbols;
import org.lzseq.store.Bytes;

/**
 * Stretches of a corpus's text, asked for one by one and then decoded together, so that the cache misses of all overlap.
 * Before the text's start and after its end lies {@code $}. One thread uses an instance.
 *
 * <p>Call {@link #want} for each stretch, then {@link #fetch}, then {@link #indexOf} in the same order.
 */
public final class Excerpts {
    /** A stretch that starts at most this far after the one before joins it: decoding the gap costs no more. */
    private static final int LARGEST_GAP = 64;

    private final CorpusReader reader;
    private final Corpus corpus;
    private @Nullable SweptText swept;
    private final PhraseDecoder decoder = new PhraseDecoder();

    /** Pairs of start and end. */
    private long[] stretches = new long[16];

    private final IntList indexes = new IntList();
    private byte[] symbols = new byte[0];
    private int fetched;
    private int current;

    Excerpts(CorpusReader reader) {
        this.reader = reader;
        this.corpus = reader.corpus();
    }

    public void clear() {
        indexes.clear();
        fetched = 0;
        current = 0;
    }

    public void want(long from, int length) {
        int count = indexes.size();
        if (count > 0 && from >= stretches[2 * count - 2] && from <= stretches[2 * count - 1] + LARGEST_GAP) {
            stretches[2 * count - 1] = Math.max(stretches[2 * count - 1], from + length);
        } else if (length > 0) {
            if (2 * count == stretches.length) {
                stretches = Arrays.copyOf(stretches, 4 * count);
            }
            indexes.add(count == 0 ? 0 : endIndex(count - 1));
            stretches[2 * count] = from;
            stretches[2 * count + 1] = from + length;
        }
    }

    private int endIndex(int stretch) {
        return Math.toIntExact(indexes.get(stretch) + stretches[2 * stretch + 1] - stretches[2 * stretch]);
    }

    public void fetch() {
        int count = indexes.size();
        int total = count == 0 ? 0 : endIndex(count - 1);
        if (symbols.length < total) {
            symbols = new byte[total + total / 8];
        }
        warm(count);
        for (int i = 0; i < count; i++) {
            add(stretches[2 * i], stretches[2 * i + 1], symbols, indexes.get(i));
        }
        decoder.finish(symbols);
        fetched = count;
    }

    /** As {@link #fetch()}, but takes from swept text the stretches that it holds. */
    public void fetch(@Nullable SweptText swept) {
        this.swept = swept;
        fetch();
        this.swept = null;
    }

    /** Starts loading the packed text at every stretch, where there is just one such text. */
    private void warm(int count) {
        PackedText text = corpus.sourceCount() == 1 ? corpus.index(0).text() : null;
        long sum = 0;
        for (int i = 0; text != null && i < count; i++) {
            sum += text.touch(Math.max(0, Math.min(stretches[2 * i], text.length() - 1)));
        }
        Bytes.keep(sum);
    }

    /** Copies what is packed or swept at once, and leaves the rest with the decoder. */
    private void add(long from, long to, byte[] into, int at) {
        if (swept != null && swept.holds(from, to)) {
            swept.copy(from, to, into, at);
            return;
        }
        for (long position = from, end; position < to; position = end) {
            int target = at + (int) (position - from);
            if (position < 0 || position >= corpus.length()) {
                end = position < 0 ? Math.min(to, 0) : to;
                Arrays.fill(into, target, target + (int) (end - position), (byte) Symbols.END);
                continue;
            }
            int source = corpus.sourceAt(position);
            end = Math.min(to, corpus.sourceStart(source + 1));
            PackedText text = corpus.index(source).text();
            if (text == null) {
                decoder.add(reader, position, end, into, target);
            } else {
                text.copy(position - corpus.sourceStart(source), (int) (end - position), into, target);
            }
        }
    }

    /** Fetches a single stretch, to index 0. */
    public void fetchOnly(long from, int length) {
        clear();
        want(from, length);
        fetch();
    }

    /** Reads a stretch into another array, and leaves the fetched ones as they are. */
    public void fetchAside(long from, int length, byte[] into, int at) {
        add(from, from + length, into, at);
        decoder.finish(into);
    }

    /** Returns the array that {@link #indexOf} points into, which the next fetch may replace. */
    public byte[] symbols() {
        return symbols;
    }

    /**
     * Returns where a stretch lies among the symbols, or -1. It looks only at the last stretch found and the three
     * after it, so ask in the order of {@link #want}.
     */
    public int indexOf(long from, int length) {
        for (int i = current; i < Math.min(fetched, current + 4); i++) {
            if (from >= stretches[2 * i] && from + length <= stretches[2 * i + 1]) {
                current = i;
                return indexes.get(i) + (int) (from - stretches[2 * i]);
            }
        }
        return -1;
    }
}
