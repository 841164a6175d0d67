package org.lzseq.scan;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lzseq.primitive.IntList;

/**
 * Finds many patterns in one pass, through a {@link SeedTable}. Each place that a seed meets suggests some starts of its
 * target. Those are sorted, so that each is verified once however many seeds suggest it, and in ascending order.
 */
final class SeedMatcher implements Matcher {
    /** With more suggestions than this waiting, those that can get no more company are verified. */
    private static final int MOST_WAITING = 1 << 16;

    /** Collects targets, each followed by its seeds, each followed by its grams. */
    static final class Builder {
        private final int gramLength;
        private final boolean nucleotide;
        private final SeedTable.Builder table = new SeedTable.Builder();
        private final List<Supplier<Verifier>> verifiers = new ArrayList<>();

        /** By seed: its target, and the least and the most by which it lies after a hit's start. */
        private final IntList targets = new IntList();

        private final IntList minOffsets = new IntList();
        private final IntList maxOffsets = new IntList();
        private final List<@Nullable SeedCheck> checks = new ArrayList<>();
        private int reach;
        private int furthest;
        private boolean matchesGaps;

        Builder(int gramLength, boolean nucleotide) {
            this.gramLength = gramLength;
            this.nucleotide = nucleotide;
        }

        void addTarget(Supplier<Verifier> verifier, int verifierReach) {
            verifiers.add(verifier);
            reach = Math.max(reach, verifierReach);
        }

        void addSeed(int minOffset, int maxOffset, boolean matchesGap, @Nullable SeedCheck check) {
            checks.add(check);
            targets.add(verifiers.size() - 1);
            minOffsets.add(minOffset);
            maxOffsets.add(maxOffset);
            furthest = Math.max(furthest, maxOffset);
            matchesGaps |= matchesGap;
        }

        void addGram(long gram, long context, int allowance) {
            table.add(targets.size() - 1, gram, context, allowance);
        }

        Matcher build() {
            return new SeedMatcher(this);
        }
    }

    private final SeedTable table;
    private final List<Supplier<Verifier>> verifiers;
    private final int[] targets;
    private final int[] minOffsets;
    private final int[] maxOffsets;
    private final @Nullable SeedCheck[] checks;
    private final int reach;
    private final int furthest;

    private SeedMatcher(Builder built) {
        table = new SeedTable(built.table, built.gramLength, built.nucleotide, built.matchesGaps);
        verifiers = built.verifiers;
        targets = built.targets.toArray();
        minOffsets = built.minOffsets.toArray();
        maxOffsets = built.maxOffsets.toArray();
        checks = built.checks.toArray(new SeedCheck[0]);
        reach = built.reach;
        furthest = built.furthest;
    }

    @Override
    public int reach() {
        return reach;
    }

    @Override
    public void scan(TextBlock block, HitSink out) throws IOException {
        Workspace work = block.workspace(this, Workspace.class, Workspace::new);
        work.begin(block);
        SeedTable.Places places = (seed, index) -> {
            if (work.waiting > work.limit) {
                work.verifyBefore(block, Math.max(0, index - furthest), out);
            }
            work.suggest(seed, index);
        };
        for (int from = TextBlock.FIRST, end = block.end() + furthest; from < end; from += SeedIndex.BATCH) {
            table.probe(block, from, Math.min(end, from + SeedIndex.BATCH), work.probes, places);
        }
        work.verifyBefore(block, Integer.MAX_VALUE, out);
    }

    /** One thread's verifiers, and the starts that wait for them. */
    private final class Workspace {
        final SeedTable.Probes probes = new SeedTable.Probes();
        private final @Nullable Verifier[] made = new Verifier[verifiers.size()];

        /** By target: the block that its verifier last saw. */
        private final int[] lastBlocks = new int[verifiers.size()];

        /** Each has a target in its high half, and a start in its low. */
        private long[] starts = new long[1 << 10];

        private long[] low = new long[0];
        private long[] high = low;
        private int blocks;
        private int end;
        int waiting;
        int limit;

        void begin(TextBlock block) {
            blocks++;
            low = block.plane(0);
            high = block.plane(1);
            end = block.end();
            waiting = 0;
            limit = MOST_WAITING;
        }

        void suggest(int seed, int index) {
            SeedCheck check = checks[seed];
            if (check != null && !check.passes(low, high, index)) {
                return;
            }
            int last = Math.min(end - 1, index - minOffsets[seed]);
            for (int start = Math.max(TextBlock.FIRST, index - maxOffsets[seed]); start <= last; start++) {
                if (waiting == starts.length) {
                    starts = Arrays.copyOf(starts, 2 * waiting);
                }
                starts[waiting++] = (long) targets[seed] << Integer.SIZE | start;
            }
        }

        /** Verifies the waiting starts below a bound, a run of consecutive ones at a time, and keeps the others. */
        void verifyBefore(TextBlock block, int bound, HitSink out) throws IOException {
            Arrays.sort(starts, 0, waiting);
            int kept = 0;
            for (int from = 0, to = 1; from < waiting; from = to++) {
                while (to < waiting && starts[to] - starts[to - 1] <= 1) {
                    to++;
                }
                long first = starts[from];
                long last = starts[to - 1];
                if ((int) first < bound) {
                    verifier(block, (int) (first >>> Integer.SIZE))
                            .verify(block, (int) first, Math.min((int) last, bound - 1), out);
                }
                for (long later = first + Math.max(0, (long) bound - (int) first); later <= last; later++) {
                    starts[kept++] = later;
                }
            }
            waiting = kept;
            limit = Math.max(MOST_WAITING, 2 * kept);
        }

        private Verifier verifier(TextBlock block, int target) {
            Verifier verifier = made[target];
            if (verifier == null) {
                verifier = verifiers.get(target).get();
                made[target] = verifier;
            }
            if (lastBlocks[target] != blocks) {
                lastBlocks[target] = blocks;
                verifier.reset(block.surroundings());
            }
            return verifier;
        }
    }
}
