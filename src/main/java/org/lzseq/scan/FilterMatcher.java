package org.lzseq.scan;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.lzseq.pattern.Composition;
import org.lzseq.pattern.Segment;
import org.lzseq.pattern.Shape;
import org.lzseq.primitive.IntList;
import org.lzseq.succinct.PackedArray;

/**
 * Tests every place of a block against one shape after another, 64 places to a word and several words to an
 * instruction, and verifies those that pass its {@link PlaneFilter}.
 *
 * <p>Each place has a binary counter of mismatches, whose bits lie in one plane each. It starts so that one mismatch too
 * many makes it overflow, and an overflow marks the place as failed. The loops are kept simple for the reason that {@link
 * SetPlanes} gives.
 */
public final class FilterMatcher implements Matcher {
    /** The words worked on together, so few that all their planes stay in the first cache. */
    private static final int STRIP = 512;

    private static final int MOST_COUNTER_BITS = 6;

    private final List<Target> targets;
    private final List<PlaneFilter> filters;
    private final Composition text;

    public FilterMatcher(List<Target> targets, Composition text) {
        this.targets = targets;
        this.filters = targets.stream()
                .map(target -> PlaneFilter.of(target.shape(), text))
                .toList();
        this.text = text;
    }

    @Override
    public int reach() {
        return 1
                + targets.stream()
                        .mapToInt(target -> target.shape().maxLength)
                        .max()
                        .orElse(0);
    }

    @Override
    public void scan(TextBlock block, HitSink out) throws IOException {
        Workspace work = block.workspace(this, Workspace.class, Workspace::new);
        work.begin(block);
        for (int i = 0; i < targets.size(); i++) {
            Segment segment = filters.get(i).segment();
            int firstWord = (TextBlock.FIRST + segment.minOffset()) / Long.SIZE;
            int endWord = (block.end() + segment.maxOffset()) / Long.SIZE + 1;
            work.verifiers[i].reset(block.surroundings());
            StartRanges starts = new StartRanges(block, work.verifiers[i], out);
            for (int from = firstWord, to; from < endWord; from = to) {
                to = endWord - from < 2 * STRIP ? endWord : from + STRIP;
                work.filter(block, targets.get(i).shape(), filters.get(i), from, to);
                work.suggest(segment, from, to, starts);
            }
            starts.flush();
        }
    }

    /** One thread's planes and verifiers. */
    private final class Workspace {
        final Verifier[] verifiers = targets.stream().map(Target::verifier).toArray(Verifier[]::new);
        private final SetPlanes sets = new SetPlanes(text);
        private final long[][] counter = new long[MOST_COUNTER_BITS][0];
        private long[] failed = new long[0];
        private long[] carry = new long[0];
        private long[] second = new long[0];

        void begin(TextBlock block) {
            sets.clear();
            if (failed.length < block.words()) {
                failed = new long[block.words()];
                carry = new long[block.words()];
                second = new long[block.words()];
                Arrays.setAll(counter, bit -> new long[block.words()]);
            }
        }

        void filter(TextBlock block, Shape shape, PlaneFilter filter, int from, int to) {
            int first = filter.segment().from();
            Arrays.fill(failed, from, to, 0);
            for (int i = 0; i < filter.exact().size(); i++) {
                int element = filter.exact().get(i);
                sets.outside(block, shape.matching[element], element - first, carry, from, to);
                or(carry, failed, from, to);
            }
            IntList counted = filter.counted();
            int bits = counted.size() == 0 ? 0 : PackedArray.width(shape.maxMismatches);
            for (int bit = 0; bit < bits; bit++) {
                Arrays.fill(counter[bit], from, to, (shape.maxMismatches >>> bit & 1) - 1L);
            }
            for (int i = 0; i < counted.size(); i += 2) {
                sets.outside(block, shape.matching[counted.get(i)], counted.get(i) - first, carry, from, to);
                if (i + 1 < counted.size()) {
                    sets.outside(
                            block, shape.matching[counted.get(i + 1)], counted.get(i + 1) - first, second, from, to);
                } else {
                    Arrays.fill(second, from, to, 0);
                }
                count(bits, from, to);
            }
        }

        /** Adds two elements' mismatches to the counter's lowest bit at once, and carries upwards. */
        private void count(int bits, int from, int to) {
            addTwo(carry, second, counter[0], from, to);
            for (int bit = 1; bit < bits - 1; bit++) {
                addOne(carry, counter[bit], from, to);
            }
            if (bits > 1) {
                addLast(carry, counter[bits - 1], failed, from, to);
            } else {
                or(carry, failed, from, to);
            }
        }

        void suggest(Segment segment, int from, int to, StartRanges starts) throws IOException {
            for (int w = nextPassing(failed, from, to); w < to; w = nextPassing(failed, w + 1, to)) {
                for (long passed = ~failed[w]; passed != 0; ) {
                    // Adding its lowest one clears a run of ones, and sets the bit after it.
                    long sum = passed + (passed & -passed);
                    int first = w * Long.SIZE + Long.numberOfTrailingZeros(passed) - segment.maxOffset();
                    int last = w * Long.SIZE + Long.numberOfTrailingZeros(sum) - 1 - segment.minOffset();
                    starts.add(first, last);
                    passed &= sum;
                }
            }
        }
    }

    private static int nextPassing(long[] failed, int from, int to) {
        for (int w = from; w < to; w++) {
            if (failed[w] != -1) {
                return w;
            }
        }
        return to;
    }

    private static void or(long[] more, long[] into, int from, int to) {
        for (int w = from; w < to; w++) {
            into[w] |= more[w];
        }
    }

    /** A full adder. The carry replaces the first addend. */
    private static void addTwo(long[] first, long[] second, long[] sum, int from, int to) {
        for (int w = from; w < to; w++) {
            long a = first[w];
            long b = second[w];
            long before = sum[w];
            first[w] = (a & b) | ((a ^ b) & before);
            sum[w] = a ^ b ^ before;
        }
    }

    private static void addOne(long[] carry, long[] sum, int from, int to) {
        for (int w = from; w < to; w++) {
            long in = carry[w];
            long before = sum[w];
            carry[w] = in & before;
            sum[w] = in ^ before;
        }
    }

    private static void addLast(long[] carry, long[] sum, long[] overflow, int from, int to) {
        for (int w = from; w < to; w++) {
            long in = carry[w];
            long before = sum[w];
            overflow[w] |= in & before;
            sum[w] = in ^ before;
        }
    }
}
