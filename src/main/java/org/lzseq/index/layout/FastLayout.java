package org.lzseq.index.layout;

import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lzseq.disk.Spill;
import org.lzseq.failure.Failures;
import org.lzseq.primitive.IntList;
import org.lzseq.store.IndexFileWriter;
import org.lzseq.store.Sections;
import org.lzseq.succinct.Mapping;
import org.lzseq.succinct.PackedArray;

/**
 * Stores each answer that a search needs in the order in which it is scanned, and no ids: {@code R} and {@code next} by
 * rank, {@code previous} and {@code start} by node. {@code R[previous[node]]} steps back through the text, from the
 * phrase that {@code samples} names for every 128th position and for the last.
 *
 * <p>This is the default layout. It takes about 5 n lg n bits for n phrases, and each step of a search is one look-up.
 *
 * <p>Beside a packed text nothing needs to step back, so there are no samples, and {@link PreviousHints} replace {@code
 * previous}.
 */
final class FastLayout implements Layout {
    private static final int SAMPLE_BITS = 7;
    private static final int SAMPLE = 1 << SAMPLE_BITS;
    private static final int STEP_BITS = SAMPLE_BITS + 1;

    /** The stop of a chain that is one phrase. */
    private static final int ALONE = -1;

    private final PhraseTrie trie;
    private final Xbw xbw;
    private final PackedArray nodes;
    private final PackedArray next;
    private final @Nullable PackedArray previous;
    private final @Nullable PreviousHints hints;
    private final PackedArray starts;
    private final @Nullable PackedArray samples;
    private final IntList heads = new IntList();
    private final IntList stops = new IntList();
    private final IntList chains = new IntList();
    private final IntList chainEnds = new IntList();
    private final IntList log = new IntList();

    FastLayout(Sections sections) {
        trie = new ByteCodedTrie(sections);
        xbw = new Xbw(sections, "xbw");
        nodes = new PackedArray(sections, "R");
        next = new PackedArray(sections, "next");
        hints = PreviousHints.areIn(sections) ? new PreviousHints(sections) : null;
        previous = hints == null ? new PackedArray(sections, "previous") : null;
        starts = new PackedArray(sections, "start");
        samples = hints == null ? new PackedArray(sections, "samples") : null;
    }

    static void write(IndexFileWriter file, PhraseTables phrases, boolean besideText) throws IOException {
        // Short phrases make a node's share of its block's header weigh more, so they get larger blocks.
        ByteCodedTrie.write(file, phrases, phrases.textLength() > 9L * phrases.count() ? 5 : 6);
        phrases.write(file, "R", phrases.nodesByRank());
        phrases.writeNextByRank(file, "next");
        if (besideText) {
            PreviousHints.write(file, phrases);
        } else {
            try (Spill sampled = phrases.nodesAtEvery(SAMPLE)) {
                PackedArray.write(file, "samples", sampled, phrases.count() - 1);
            }
            phrases.writePreviousByNode(file, "previous", phrases.count() - 1, (rank, length) -> rank);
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
    public Mapping nodes() {
        return nodes;
    }

    @Override
    public Mapping next() {
        return next;
    }

    @Override
    public Mapping previous() {
        return Objects.requireNonNull(previous);
    }

    @Override
    public @Nullable PreviousHints hints() {
        return hints;
    }

    @Override
    public void toRanks(IntList values, byte[] phrases, IntList bounds) {
        xbw.ranksOf(phrases, bounds, values);
    }

    @Override
    public void starts(IntList values, long[] positions) {
        starts.get(values.array(), 0, values.size(), 0, positions);
    }

    /**
     * A chain runs from the phrase of one sample back to just after that of the sample before. A stretch is the phrase of
     * its first sample, as a chain of its own, and then the chains of its other samples.
     */
    @Override
    public void cover(long[] stretches, int count, IntList out, IntList bounds) {
        heads.clear();
        bounds.clear();
        for (int i = 0; i < count; i++) {
            bounds.add(heads.size());
            long last = (stretches[2 * i + 1] - 1 + SAMPLE - 1) >>> SAMPLE_BITS;
            for (long sample = stretches[2 * i] >>> SAMPLE_BITS; sample <= last; sample++) {
                heads.add((int) sample);
            }
        }
        bounds.add(heads.size());
        Objects.requireNonNull(samples).apply(heads);
        int[] stop = stops.resize(heads.size());
        System.arraycopy(heads.array(), 0, stop, 1, heads.size() - 1);
        for (int i = 0; i < count; i++) {
            stop[bounds.get(i)] = ALONE;
        }
        int[] ends = walkBack();
        place(ends, out);
        for (int i = 1; i <= count; i++) {
            bounds.array()[i] = ends[bounds.get(i) - 1];
        }
    }

    /** Follows all chains in step, logging each phrase with its chain and step. Returns the running total of phrases. */
    private int[] walkBack() {
        int total = heads.size();
        int[] lengths = chainEnds.resize(total);
        chains.fillWithRange(0, total);
        log.clear();
        for (int step = 0; heads.size() > 0; step++) {
            if (step > SAMPLE) {
                throw Failures.damaged("the phrases do not chain");
            }
            logAndDropFinished(step, lengths);
            previous().apply(heads);
            nodes.apply(heads);
        }
        for (int chain = 1; chain < total; chain++) {
            lengths[chain] += lengths[chain - 1];
        }
        return lengths;
    }

    private void logAndDropFinished(int step, int[] lengths) {
        int[] head = heads.array();
        int[] chain = chains.array();
        int[] stop = stops.array();
        int logged = log.size();
        int[] entries = log.resize(logged + 2 * heads.size());
        int kept = 0;
        for (int i = 0; i < heads.size(); i++) {
            // Without branches: if (head != stop) { log it; if (stop != ALONE) keep the chain; }. Entries are always
            // written, and the counters move on only past those that are wanted.
            int difference = head[i] ^ stop[chain[i]];
            int goesOn = (difference | -difference) >>> 31;
            lengths[chain[i]] = step + goesOn;
            entries[logged] = head[i];
            entries[logged + 1] = chain[i] << STEP_BITS | step;
            logged += 2 * goesOn;
            int alone = stop[chain[i]] >>> 31;
            head[kept] = head[i];
            chain[kept] = chain[i];
            kept += goesOn & ~alone;
        }
        log.resize(logged);
        heads.resize(kept);
    }

    /** Puts the logged phrases in text order: step s of a chain goes s places before the chain's last. */
    private void place(int[] ends, IntList out) {
        int[] entries = log.array();
        int[] placed = out.resize(log.size() / 2);
        for (int i = 0; i < log.size(); i += 2) {
            placed[ends[entries[i + 1] >>> STEP_BITS] - 1 - (entries[i + 1] & ((1 << STEP_BITS) - 1))] = entries[i];
        }
    }
}
