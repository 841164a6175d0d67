package org.lzseq.build;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.lzseq.disk.Scratch;
import org.lzseq.disk.Spill;
import org.lzseq.index.layout.PhraseStarts;
import org.lzseq.sequence.Symbols;

/**
 * Stretches of whole records that are cut into phrases in turn, a phrase each, into one trie. Their cache misses can then
 * overlap. Phrases are still distinct, and each is another plus one symbol, which is all that the index needs; but that
 * other may come later in the text. The turns depend on the text alone.
 */
final class Lanes {
    static final int MOST = 32;

    private final Text source;
    private final ParseTrie trie;
    private final List<Lane> all = new ArrayList<>();
    private final List<Lane> active;

    /** Each active lane has an equal share of these: symbols with a {@code $} after them, and the ends of its phrases. */
    private final byte[] text;

    private final int[] ends;
    private int longestPhrase;
    private long parsed;
    private int phrases;

    private static final class Lane {
        final int number;
        final long start;
        final long end;
        final Spill lengths;
        int phrases;

        /** The position in the spool of its first symbol that is not yet cut. */
        long next;

        Lane(int number, long start, long end, Spill lengths) {
            this.number = number;
            this.next = start;
            this.end = end;
            this.start = start;
            this.lengths = lengths;
        }
    }

    private final long origin;

    /** Takes the positions between which the lanes lie, and the room of a batch, which must fit a phrase of each. */
    Lanes(Text source, long[] bounds, int symbols, int mostPhrases, Scratch scratch) {
        this.source = source;
        this.trie = new ParseTrie(source.counts());
        this.origin = bounds[0];
        for (int i = 0; i + 1 < bounds.length; i++) {
            all.add(new Lane(i, bounds[i], bounds[i + 1], scratch.newSpill()));
        }
        active = new ArrayList<>(all);
        text = new byte[symbols + MOST + ParseTrie.READ_AHEAD];
        ends = new int[mostPhrases];
    }

    /** Cuts whole turns, as many as fit, and fills a batch with each lane's phrases, one lane after another. */
    void cut(PhraseBatch batch) throws IOException {
        int count = active.size();
        int share = (text.length - MOST - ParseTrie.READ_AHEAD) / count + 1;
        int[] places = new int[count];
        int[] limits = new int[count];
        boolean[] isLast = new boolean[count];
        for (int i = 0; i < count; i++) {
            Lane lane = active.get(i);
            int size = (int) Math.min(share - 1, lane.end - lane.next);
            places[i] = i * share;
            limits[i] = places[i] + size;
            isLast[i] = lane.next + size == lane.end;
            source.read(lane.next, size, text, places[i]);
            text[limits[i]] = Symbols.END;
        }
        int[] rows = new int[count];
        int turns = 0;
        while ((turns + 1) * count <= ends.length && hasRoom(places, limits, isLast)) {
            takeTurn(places, rows, turns++ * count);
        }
        batch.count = 0;
        batch.turns = turns;
        for (int i = 0; i < count; i++) {
            hand(active.get(i), i * share, i, turns, batch);
        }
        active.removeIf(lane -> lane.next == lane.end);
    }

    /** No phrase is more than one symbol longer than all before it. */
    private boolean hasRoom(int[] places, int[] limits, boolean[] isLast) {
        for (int i = 0; i < places.length; i++) {
            if (limits[i] - places[i] <= (isLast[i] ? 0 : longestPhrase + MOST)) {
                return false;
            }
        }
        return true;
    }

    private void takeTurn(int[] places, int[] rows, int first) {
        System.arraycopy(places, 0, ends, first, places.length);
        if (places.length > 1) {
            trie.descend(text, places, rows, places.length);
        }
        for (int i = 0; i < places.length; i++) {
            places[i] = places.length > 1 ? trie.addPhrase(text, places[i], rows[i]) : trie.addPhrase(text, places[i]);
            longestPhrase = Math.max(longestPhrase, places[i] - ends[first + i]);
            ends[first + i] = places[i];
        }
    }

    private void hand(Lane lane, int from, int index, int turns, PhraseBatch batch) throws IOException {
        int target = batch.bounds[batch.count];
        batch.firstInLane[lane.number] = lane.phrases - batch.count;
        batch.lanes[index] = lane.number;
        int size = 0;
        for (int turn = 0; turn < turns; turn++) {
            int end = ends[turn * active.size() + index] - from;
            lane.lengths.writeVarint(end - size);
            size = end;
            batch.bounds[++batch.count] = target + size;
        }
        System.arraycopy(text, from, batch.text, target, size);
        lane.next += size;
        parsed += size;
        phrases += turns;
        lane.phrases += turns;
    }

    long parsed() {
        return parsed;
    }

    int phrases() {
        return phrases;
    }

    int longestPhrase() {
        return longestPhrase;
    }

    long trieBytes() {
        return trie.bytes();
    }

    /** Call it once all is cut. */
    PhraseStarts starts() {
        return new PhraseStarts(all.stream()
                .map(lane -> new PhraseStarts.Stretch(lane.start - origin, lane.phrases, lane.lengths))
                .toList());
    }
}
