package org.lzseq.index.layout;

import java.io.IOException;
import org.lzseq.store.Failures;
import org.lzseq.store.IndexFileWriter;
import org.lzseq.store.Ints;
import org.lzseq.store.Sections;
import org.lzseq.store.Spill;
import org.lzseq.succinct.PackedArray;

/**
 * Stores each answer that a search needs in the order in which it is scanned, and no ids: {@code R} and {@code next} by
 * rank, {@code previous} and {@code start} by node. {@code R[previous[node]]} steps back through the text, from the
 * phrase that {@code samples} names for every 128th position and for the last.
 */
final class FastLayout implements Layout {
    private static final int SAMPLE_BITS = 7;
    private static final int SAMPLE = 1 << SAMPLE_BITS;

    /** How many chains of phrases are followed in step, so that their cache misses overlap. */
    private static final int LANES = 32;

    private final PhraseTrie trie;
    private final Xbw xbw;
    private final PackedArray nodes;
    private final PackedArray next;
    private final PackedArray previous;
    private final PackedArray starts;
    private final PackedArray samples;
    private final int[] chains = new int[LANES * SAMPLE];
    private final int[] lengths = new int[LANES];
    private final int[] stops = new int[LANES + 1];
    private final int[] heads = new int[LANES];
    private final int[] lanes = new int[LANES];

    FastLayout(Sections sections) {
        trie = new ByteCodedTrie(sections);
        xbw = new Xbw(sections, "xbw");
        nodes = new PackedArray(sections, "R");
        next = new PackedArray(sections, "next");
        previous = new PackedArray(sections, "previous");
        starts = new PackedArray(sections, "start");
        samples = new PackedArray(sections, "samples");
    }

    static void write(IndexFileWriter file, PhraseTables phrases) throws IOException {
        // Short phrases make a node's share of its block's header weigh more, so they get larger blocks.
        ByteCodedTrie.write(file, phrases, phrases.textLength() > 9L * phrases.count() ? 5 : 6);
        phrases.write(file, "R", phrases.nodesByRank());
        phrases.write(file, "next", phrases.nextByRank());
        try (Spill sampled = phrases.nodesAtEvery(SAMPLE)) {
            phrases.write(file, "samples", sampled);
        }
        try (Spill before = phrases.previousByNode()) {
            phrases.write(file, "previous", before);
        }
        Xbw.write(file, "xbw", phrases, true);
        phrases.writeStartsByNode(file, "start");
    }

    @Override
    public PhraseTrie trie() {
        return trie;
    }

    @Override
    public ReverseOrder reversed() {
        return xbw;
    }

    @Override
    public int node(int rank) {
        return nodes.getInt(rank);
    }

    @Override
    public int rank(int node, byte[] phrase, int length) {
        return xbw.rankOf(phrase, length);
    }

    @Override
    public int next(int rank) {
        return next.getInt(rank);
    }

    @Override
    public int previous(int node) {
        return previous.getInt(node);
    }

    @Override
    public long start(int node) {
        return starts.get(node);
    }

    @Override
    public void cover(long from, long to, Ints out) {
        long first = from >>> SAMPLE_BITS;
        long last = (to - 1 + SAMPLE - 1) >>> SAMPLE_BITS;
        for (long sample = first; sample == first || sample < last; sample += LANES) {
            int count = (int) Math.min(LANES, last - sample);
            for (int lane = 0; lane <= count; lane++) {
                stops[lane] = samples.getInt(sample + lane);
            }
            walkBack(count, sample == first ? from : -1);
            if (sample == first) {
                out.add(stops[0]);
            }
            for (int lane = 0; lane < count; lane++) {
                for (int i = lengths[lane] - 1; i >= 0; i--) {
                    out.add(chains[lane * SAMPLE + i]);
                }
            }
        }
    }

    /**
     * Collects each lane's phrases, from its later sample back to just after its earlier one. The first lane stops
     * sooner, at the phrase that holds {@code from}, which then takes the earlier sample's place.
     */
    private void walkBack(int count, long from) {
        for (int lane = 0; lane < count; lane++) {
            lanes[lane] = lane;
            heads[lane] = stops[lane + 1];
        }
        for (int step = 0, active = count; active > 0; step++) {
            if (step > SAMPLE) {
                throw Failures.damaged("the phrases do not chain");
            }
            if (from >= 0 && lanes[0] == 0 && starts.get(heads[0]) <= from) {
                stops[0] = heads[0];
            }
            int kept = 0;
            for (int i = 0; i < active; i++) {
                int lane = lanes[i];
                lengths[lane] = step;
                if (heads[i] != stops[lane]) {
                    chains[lane * SAMPLE + step] = heads[i];
                    heads[kept] = heads[i];
                    lanes[kept++] = lane;
                }
            }
            active = kept;
            for (int i = 0; i < active; i++) {
                heads[i] = previous.getInt(heads[i]);
            }
            for (int i = 0; i < active; i++) {
                heads[i] = nodes.getInt(heads[i]);
            }
        }
    }
}
