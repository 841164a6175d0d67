package org.lzseq.pattern;

/** Consecutive required elements of a {@link Shape}, and how far after a hit's start they can lie. */
public record Segment(int from, int to, int minOffset, int maxOffset) {
    public static Segment of(Shape shape, int from, int to) {
        return new Segment(from, to, shape.minOffset(from), shape.maxOffset(from));
    }

    /**
     * Returns the rarest window among some elements that has at most a given length and stands for at most a given
     * number of strings. It is empty if they are all optional.
     */
    public static Segment rarest(Shape shape, int from, int to, int longest, double mostStrings, Composition text) {
        int bestFrom = from;
        int bestTo = from;
        double bestChance = 2;
        for (int first = from; first < Math.min(to, from + Composition.LOOK_AHEAD); first++) {
            double chance = 1;
            double strings = 1;
            for (int end = first + 1; end <= Math.min(to, first + longest) && shape.optional(end - 1) == 0; end++) {
                chance *= Math.max(1e-4, text.chance(shape.matching[end - 1]));
                strings *= Math.max(1, text.choices(shape.matching[end - 1]));
                if (strings > mostStrings) {
                    break;
                }
                // An element must earn its place: a wildcard at either end only multiplies the strings.
                double score = chance * (1 + 0.05 * (end - first));
                if (score < bestChance) {
                    bestChance = score;
                    bestFrom = first;
                    bestTo = end;
                }
            }
        }
        return of(shape, bestFrom, bestTo);
    }

    public int length() {
        return to - from;
    }

    public int spread() {
        return maxOffset - minOffset + 1;
    }
}
