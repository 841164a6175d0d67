package org.lzseq.scan;

import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lzseq.index.CorpusReader;
import org.lzseq.index.Excerpts;
import org.lzseq.index.SweptText;
import org.lzseq.sequence.BitPlanes;
import org.lzseq.sequence.Symbols;

/**
 * The stretch of text that matchers are looking at, both as {@link BitPlanes} and as a byte for each symbol. Whichever
 * form the source lacks is made on demand, so a scan of packed text spells out only the pages around its candidates.
 *
 * <p>Hits are wanted from index {@link #FIRST} to before {@link #end}. The text is there from index 0 to a little past
 * the matcher's reach beyond that. One thread uses a block, again and again.
 */
public final class TextBlock {
    public static final int FIRST = 64;

    /** What may be read beyond a matcher's reach, so that loops over words need not mind the end. */
    private static final int SLACK = 256;

    private static final int PAGE_BITS = 8;

    private final boolean nucleotide;
    private final BitSet spelledPages = new BitSet();
    private final IdentityHashMap<Object, Object> workspaces = new IdentityHashMap<>();
    private final long[][] planes;
    private long[] others = new long[0];
    private byte[] symbols = new byte[0];
    private @Nullable Excerpts source;
    private @Nullable Surroundings surroundings;
    private boolean hasPlanes;
    private long origin;
    private int end;
    private int size;

    public TextBlock(boolean nucleotide) {
        this.nucleotide = nucleotide;
        this.planes = new long[BitPlanes.count(nucleotide)][0];
    }

    /** Returns how many symbols a block has in all, from {@link #FIRST} before the first start. */
    public static int size(int starts, int reach) {
        return (((FIRST + starts + reach + SLACK) >>> PAGE_BITS) + 1) << PAGE_BITS;
    }

    /** Moves to some starts of the corpus. Text that is not packed is taken from what has been swept, if it is there. */
    public void load(CorpusReader reader, long from, int starts, int reach, @Nullable SweptText swept) {
        resize(starts, reach);
        place(reader, from);
        hasPlanes = reader.corpus().copyPlanes(origin, words(), planes, others);
        Excerpts excerpts = reader.excerpts();
        source = hasPlanes ? excerpts : null;
        if (!hasPlanes) {
            excerpts.clear();
            excerpts.want(origin, size);
            excerpts.fetch(swept);
            System.arraycopy(excerpts.symbols(), 0, symbols, 0, size);
        }
    }

    /** Returns an array of {@code $} for the caller to write a text of its own into. */
    public byte[] blank(int starts, int reach) {
        resize(starts, reach);
        hasPlanes = false;
        source = null;
        Arrays.fill(symbols, 0, size, (byte) Symbols.END);
        return symbols;
    }

    private void resize(int starts, int reach) {
        end = FIRST + starts;
        size = size(starts, reach);
        spelledPages.clear();
        if (symbols.length < size) {
            symbols = new byte[size];
            others = new long[words()];
            Arrays.setAll(planes, plane -> new long[words()]);
        }
    }

    /** Says where in the corpus the first start lies. A caller that writes the text does so for verifiers that look around. */
    public void place(CorpusReader reader, long from) {
        origin = from - FIRST;
        surroundings = new Surroundings(reader);
        surroundings.moveTo(origin);
    }

    /** Takes the place of the block that this one was made from. */
    void placeLike(TextBlock other) {
        surroundings = other.surroundings;
    }

    Surroundings surroundings() {
        return Objects.requireNonNull(surroundings);
    }

    public int end() {
        return end;
    }

    /** Returns how many words of each plane are valid. */
    int words() {
        return size / Long.SIZE;
    }

    /** Returns the symbols, of which at least those from one index to before another are valid. */
    public byte[] symbols(int from, int to) {
        if (source != null) {
            int last = (Math.min(to, size) - 1) >>> PAGE_BITS;
            for (int page = spelledPages.nextClearBit(from >>> PAGE_BITS);
                    page <= last;
                    page = spelledPages.nextClearBit(page)) {
                source.fetchAside(origin + (page << PAGE_BITS), 1 << PAGE_BITS, symbols, page << PAGE_BITS);
                spelledPages.set(page);
            }
        }
        return symbols;
    }

    /** Returns all the symbols. */
    public byte[] symbols() {
        if (source != null) {
            source.fetchAside(origin, size, symbols, 0);
            source = null;
        }
        return symbols;
    }

    long[] plane(int number) {
        pack();
        return planes[number];
    }

    /** Returns a plane with a one for each symbol of nucleotide text that is not a base. */
    long[] others() {
        pack();
        return others;
    }

    private void pack() {
        for (int word = 0; !hasPlanes && word < words(); word++) {
            packWord(word);
        }
        hasPlanes = true;
    }

    private void packWord(int word) {
        for (int plane = 0; plane < planes.length; plane++) {
            planes[plane][word] = BitPlanes.pack(symbols, word * Long.SIZE, plane, nucleotide);
        }
        others[word] = nucleotide ? BitPlanes.packOthers(symbols, word * Long.SIZE) : 0;
    }

    /** Returns what a matcher keeps for this block's thread, which it makes on first use. */
    <T> T workspace(Matcher owner, Class<T> type, Supplier<T> maker) {
        return type.cast(workspaces.computeIfAbsent(owner, first -> maker.get()));
    }
}
