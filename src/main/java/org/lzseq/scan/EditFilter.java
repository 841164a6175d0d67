package org.lzseq.scan;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.lzseq.pattern.Composition;
import org.lzseq.pattern.MatchRules;
import org.lzseq.pattern.MismatchSpectrum;
import org.lzseq.pattern.Segment;
import org.lzseq.pattern.Shape;
import org.lzseq.sequence.BitPlanes;

/**
 * Finds shapes with insertions and deletions by the recurrence of Wu and Manber, with its bits along the text, and
 * verifies where a segment of the shape passes.
 *
 * <p>A bit stands for a diagonal: the place where the segment would start if it had no gaps. There is a plane for each
 * number of edits, with a one where the elements so far can be read with that many. A gap moves a bit to its neighbour, so
 * words overlap by twice the gaps, and only their middles count. No word then depends on another, and the loops become
 * vector instructions, as {@link SetPlanes} explains.
 */
public final class EditFilter implements Matcher {
    /** With more gaps than this, little of a word would be left, and every start is verified. */
    private static final int MOST_GAPS = 24;

    private static final int STRIP = 512;
    private static final int SLOTS = 32;
    private static final double RARE_ENOUGH = 2e-6;

    /** About how many ways there are to spend an edit on an element, weighted by their chances. */
    private static final double EDIT_CHANCE = 1.8;

    /** The elements of a shape that are tested, and how often a random place passes. */
    public record Tested(Segment segment, double chance) {
        public static Tested of(Shape shape, int gaps, Composition text) {
            Segment longest = Segment.rarest(shape, 0, shape.elements(), Long.SIZE, Double.MAX_VALUE, text);
            MismatchSpectrum chance = new MismatchSpectrum(shape.maxMismatches);
            int to = longest.from();
            for (;
                    gaps <= MOST_GAPS
                            && shape.maxMismatches < longest.length()
                            && to < longest.to()
                            && chance.total() > RARE_ENOUGH;
                    to++) {
                chance.times(text.chance(shape.matching[to]), shape.isLenient(to) ? EDIT_CHANCE : 0);
            }
            return new Tested(Segment.of(shape, longest.from(), to), Math.min(1, chance.total()));
        }
    }

    private final List<Target> targets;
    private final List<Segment> segments;
    private final MatchRules rules;
    private final Composition text;
    private final int gaps;

    /** The diagonals from one word to the next. */
    private final int stride;

    public EditFilter(List<Target> targets, MatchRules rules, Composition text) {
        this.targets = targets;
        this.rules = rules;
        this.text = text;
        this.gaps = rules.gaps();
        this.stride = Long.SIZE - 2 * Math.min(gaps, MOST_GAPS);
        this.segments = targets.stream()
                .map(target -> Tested.of(target.shape(), gaps, text).segment())
                .toList();
    }

    @Override
    public int reach() {
        return targets.stream()
                .mapToInt(target -> EditVerifier.reach(target.shape(), gaps))
                .max()
                .orElse(1);
    }

    @Override
    public void scan(TextBlock block, HitSink out) throws IOException {
        Workspace work = block.workspace(this, Workspace.class, Workspace::new);
        work.begin(block);
        for (int i = 0; i < targets.size(); i++) {
            Segment segment = segments.get(i);
            Verifier verifier = work.verifiers[i];
            verifier.reset(block.surroundings());
            if (segment.length() == 0) {
                verifier.verify(block, TextBlock.FIRST, block.end() - 1, out);
                continue;
            }
            int endWord = (block.end() + segment.from()) / stride + 1;
            StartRanges starts = new StartRanges(block, verifier, out);
            for (int from = (TextBlock.FIRST + segment.from() - 2 * gaps) / stride; from < endWord; from += STRIP) {
                int to = Math.min(endWord, from + STRIP);
                suggest(work.filter(block, targets.get(i).shape(), segment, from, to), segment, from, to, starts);
            }
            starts.flush();
        }
    }

    private void suggest(long[] alive, Segment segment, int from, int to, StartRanges starts) throws IOException {
        long middle = -1L << gaps & -1L >>> gaps;
        for (int w = from; w < to; w++) {
            for (long passed = alive[w] & middle; passed != 0; passed &= passed - 1) {
                int start = w * stride + Long.numberOfTrailingZeros(passed) - segment.from();
                starts.add(start - gaps, start + gaps);
            }
        }
    }

    /** One thread's planes and verifiers. */
    private final class Workspace {
        final Verifier[] verifiers = targets.stream()
                .map(target -> new EditVerifier(target, rules, text.isNucleotide()))
                .toArray(Verifier[]::new);
        private final SetPlanes natural = new SetPlanes(text);

        /** For a few sets: where the text is outside them, in overlapping words, and the 64 places after each word. */
        private final int[] sets = new int[SLOTS];

        private final long[][] outside = new long[SLOTS][0];
        private final long[][] following = new long[SLOTS][0];
        private final long[][] byEdits = new long[Math.min(rules.edits, Long.SIZE) + 1][0];
        private long[] missed = new long[0];
        private long[] fromBelow = new long[0];
        private int words;

        void begin(TextBlock block) {
            natural.clear();
            Arrays.fill(sets, 0);
            words = (block.words() - 3) * Long.SIZE / stride + 1;
            if (missed.length < words) {
                missed = new long[words];
                fromBelow = new long[words];
                Arrays.setAll(byEdits, edits -> new long[words]);
            }
        }

        long[] filter(TextBlock block, Shape shape, Segment segment, int from, int to) {
            for (long[] alive : byEdits) {
                Arrays.fill(alive, from, to, -1);
            }
            for (int i = 0; i < segment.length(); i++) {
                int slot = find(block, shape.matching[segment.from() + i]);
                SetPlanes.shift(outside[slot], following[slot], i, missed, from, to);
                Arrays.fill(fromBelow, from, to, 0);
                // With more edits than elements so far, every diagonal is still alive.
                for (int edits = 0; edits < byEdits.length && edits <= i + 1; edits++) {
                    advance(byEdits[edits], missed, fromBelow, shape.isLenient(segment.from() + i) ? -1 : 0, from, to);
                }
            }
            return byEdits[byEdits.length - 1];
        }

        private int find(TextBlock block, int set) {
            int slot = (set * 0x9e3779b9) >>> 27;
            if (sets[slot] != set) {
                if (outside[slot].length < words) {
                    outside[slot] = new long[words];
                    following[slot] = new long[words];
                }
                overlap(natural.outside(block, set), outside[slot], following[slot]);
                sets[slot] = set;
            }
            return slot;
        }

        private void overlap(long[] plane, long[] first, long[] second) {
            for (int w = 0; w < words; w++) {
                first[w] = BitPlanes.window(plane, w * stride);
                second[w] = BitPlanes.window(plane, w * stride + Long.SIZE);
            }
        }
    }

    /**
     * Reads one element at one number of edits. A diagonal lives on if the element matches, or if one more edit than
     * before leads to it: a substitution on it, an insertion from its right, or a deletion from its left.
     */
    private static void advance(long[] alive, long[] missed, long[] fromBelow, long lenient, int from, int to) {
        for (int w = from; w < to; w++) {
            long before = alive[w];
            long after = (before & ~missed[w]) | fromBelow[w];
            alive[w] = after;
            fromBelow[w] = ((before | before >>> 1) & lenient) | after << 1;
        }
    }
}
