package org.lzseq.build;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lzseq.disk.Spill;
import org.lzseq.disk.SpillReader;
import org.lzseq.index.layout.PhraseStarts;

/**
 * The disk half of the external sort of phrases: sorted runs, and their merge. A phrase is stored as its {@link
 * PhraseKeys key} and then an int: twice its lane and its index in the batch, plus 1 if it ends in {@code $}. Ids
 * count in text order, so they are known only once the parse has ended. Of equal keys, one without {@code $} comes out
 * first, and the others in order of id.
 */
final class PhraseRuns implements Closeable {
    private static final int GROUPS = 1 << 8;
    private static final int GROUP_SHIFT = PhraseKeys.WORD_BITS - 8;
    private static final int MERGE_MEMORY = 1 << 22;
    private static final int PHRASES_A_CALL = 1 << 10;

    /** Takes phrases in order. The key is valid only during the call. */
    @FunctionalInterface
    interface Visitor {
        void visit(long[] key, int words, int id, boolean endsRecord) throws IOException;
    }

    private final Spill spill;

    /** By run: where it starts, and where each group of it ends, counted from there. A group's keys start alike. */
    private final List<Long> starts = new ArrayList<>();

    private final List<int[]> groupEnds = new ArrayList<>();
    private final int[] groupSizes = new int[GROUPS];
    private int[] openEnds = new int[GROUPS];
    private long openStart;

    /** By run and lane: what to add to a phrase's index. */
    private final List<int[]> offsets = new ArrayList<>();

    PhraseRuns(Spill spill) {
        this.spill = spill;
    }

    void add(long[] words, int from, int place, boolean endsRecord) throws IOException {
        int at = from;
        do {
            spill.writeLong(words[at]);
        } while (PhraseKeys.continues(words[at++]));
        spill.writeInt(place << 1 | (endsRecord ? 1 : 0));
        int group = (int) (words[from] >>> GROUP_SHIFT);
        groupSizes[group]++;
        openEnds[group] = (int) (spill.position() - openStart);
    }

    void endRun(int[] firstInLane) {
        for (int group = 1; group < GROUPS; group++) {
            openEnds[group] = Math.max(openEnds[group], openEnds[group - 1]);
        }
        starts.add(openStart);
        groupEnds.add(openEnds);
        openStart = spill.position();
        openEnds = new int[GROUPS];
        offsets.add(firstInLane.clone());
    }

    /** Call it once, before merging. */
    void number(PhraseStarts lanes) {
        offsets.forEach(run -> Arrays.setAll(run, lane -> run[lane] + lanes.firstId(lane)));
    }

    /** The phrases of some consecutive groups, and how many phrases come before them. It can be merged on its own. */
    record Slice(int fromGroup, int toGroup, int before, int size) {}

    /** Cuts the groups into slices, each of at least so many phrases if it is not the last. */
    List<Slice> slices(int least) {
        List<Slice> slices = new ArrayList<>();
        for (int from = 0, to = 0, before = 0; from < GROUPS; from = to) {
            int size = 0;
            while (to < GROUPS && size < least) {
                size += groupSizes[to++];
            }
            slices.add(new Slice(from, to, before, size));
            before += size;
        }
        return slices;
    }

    private long boundary(int run, int group) {
        return starts.get(run) + (group == 0 ? 0 : groupEnds.get(run)[group - 1]);
    }

    /** Merges through a tree of losers: each inner node keeps the run that lost there, with that run's first word. */
    void merge(Slice slice, Visitor visitor) throws IOException {
        int count = starts.size();
        int bufferSize = Math.max(1 << 12, Math.min(1 << 16, MERGE_MEMORY / count));
        Run[] runs = new Run[count];
        int[] winners = new int[2 * count];
        int[] losers = new int[count];
        long[] loserHeads = new long[count];
        for (int i = 0; i < count; i++) {
            runs[i] = new Run(
                    spill.read(boundary(i, slice.fromGroup), boundary(i, slice.toGroup), bufferSize), offsets.get(i));
            runs[i].advance();
            winners[count + i] = i;
        }
        for (int node = count - 1; node > 0; node--) {
            int leftWins = runs[winners[2 * node]].precedes(runs[winners[2 * node + 1]]) ? 1 : 0;
            winners[node] = winners[2 * node + 1 - leftWins];
            losers[node] = winners[2 * node + leftWins];
            loserHeads[node] = runs[losers[node]].key[0];
        }
        for (int winner = winners[1]; runs[winner].key[0] != Run.FINISHED; ) {
            winner = mergeSome(runs, losers, loserHeads, winner, visitor);
        }
    }

    /**
     * Threads merge at once. If one makes the JVM discard this loop's compiled code, the others are left in the old
     * code, calling into the interpreter, until it returns; so it returns often.
     */
    private static int mergeSome(Run[] runs, int[] losers, long[] loserHeads, int first, Visitor visitor)
            throws IOException {
        int winner = first;
        for (int i = 0; i < PHRASES_A_CALL && runs[winner].key[0] != Run.FINISHED; i++) {
            Run run = runs[winner];
            visitor.visit(run.key, run.words, run.tag >>> 1, (run.tag & 1) != 0);
            winner = replay(runs, losers, loserHeads, winner, run.advance());
        }
        return winner;
    }

    /**
     * Plays a run's new head against the losers on the way to the root, and returns the winner. At each node: if the
     * loser comes first, swap it with the winner. A branch on that would often be mispredicted, so masks do it.
     */
    private static int replay(Run[] runs, int[] losers, long[] loserHeads, int advanced, long newHead) {
        int winner = advanced;
        long head = newHead;
        for (int node = (runs.length + advanced) >>> 1; node > 0; node >>>= 1) {
            long other = loserHeads[node];
            // All ones if other < head, or else 0. An XOR with (a ^ b) & swap then exchanges a and b, or does nothing.
            long swap = (other - head) >> 63;
            if (other == head && runs[losers[node]].precedes(runs[winner])) {
                swap = -1;
            }
            long heads = (other ^ head) & swap;
            int indexes = (losers[node] ^ winner) & (int) swap;
            loserHeads[node] = other ^ heads;
            head ^= heads;
            losers[node] ^= indexes;
            winner ^= indexes;
        }
        return winner;
    }

    @Override
    public void close() throws IOException {
        spill.close();
    }

    private static final class Run {
        static final long FINISHED = Long.MAX_VALUE - 1;

        private final SpillReader in;
        private final int[] offsets;
        long[] key = new long[2];
        int words;

        /** Twice the id, plus 1 if the phrase ends in {@code $}. */
        int tag;

        Run(SpillReader in, int[] offsets) {
            this.offsets = offsets;
            this.in = in;
        }

        long advance() throws IOException {
            if (!in.hasNext()) {
                key[0] = FINISHED;
                return FINISHED;
            }
            words = 0;
            do {
                if (words == key.length) {
                    key = Arrays.copyOf(key, 2 * words);
                }
                key[words] = in.readLong();
            } while (PhraseKeys.continues(key[words++]));
            int stored = in.readInt();
            tag = (stored & ((2 << BatchSorter.INDEX_BITS) - 1)) + 2 * offsets[stored >>> (BatchSorter.INDEX_BITS + 1)];
            return key[0];
        }

        boolean precedes(Run other) {
            int order = PhraseKeys.compare(key, 0, other.key, 0);
            return order != 0 ? order < 0 : (tag & 1) != (other.tag & 1) ? (tag & 1) == 0 : tag < other.tag;
        }
    }
}
