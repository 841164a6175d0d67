package org.lzseq.motif;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lzseq.index.Corpus;
import org.lzseq.index.Part;

/** Estimates, in rough nanoseconds, what each strategy would cost for one strand, as if the text were random. */
final class CostModel {
    private static final int MOST_MISMATCHES = 6;
    private static final int LONGEST_PIECE = 32;
    private static final double MOST_PIECE_STRINGS = 256;
    private static final double STEP_COST = 30;
    private static final double HIT_COST = 60;

    /** The misses of a walk that cannot overlap. */
    private static final double WALK_COST = 8000;

    /** Fetching a few symbols decodes about this many phrases. */
    private static final double PHRASES_A_FETCH = 12;

    /** About how much quicker a whole text decodes in sweeps. */
    private static final double SWEEP_GAIN = 2.5;

    private final Composition text;
    private final double length;
    private final int parts;
    private final double phrasesInPart;
    private final double neighbourCost;
    private final double phraseCost;
    private final int depth;

    CostModel(Corpus corpus, Composition text) {
        this.text = text;
        length = (double) corpus.length();
        parts = corpus.parts().size();
        double phrases = 0;
        double neighbours = 0;
        double decoding = 0;
        for (Part part : corpus.parts()) {
            phrases += part.phrases();
            neighbours += part.phrases() * part.layout().neighbourCost();
            decoding += part.phrases() * part.layout().phraseCost();
        }
        phrasesInPart = phrases / parts;
        neighbourCost = neighbours / phrases;
        phraseCost = decoding / phrases;
        depth = (int) Math.min(20, length / phrases + 2);
    }

    /** Returns the cost of decoding the whole text, which the patterns of a scan share. */
    double decoding() {
        return phrasesInPart * parts * phraseCost / SWEEP_GAIN;
    }

    double hits(Shape shape) {
        Window window = Window.rarest(shape, 0, shape.elements(), LONGEST_PIECE, Double.MAX_VALUE, text);
        return length * text.chance(shape, window, Math.min(shape.maxMismatches, window.length()));
    }

    double walk(Shape shape) {
        if (!shape.isWalkable() || shape.maxMismatches > MOST_MISMATCHES) {
            return Double.POSITIVE_INFINITY;
        }
        int size = shape.elements();
        double cost = 0;
        Spread before = new Spread(shape);
        for (int split = 1; split <= Math.min(size, depth); split++) {
            cost += 3 * STEP_COST * before.extend(split - 1);
            Spread after = new Spread(shape);
            for (int at = split; at < Math.min(size, split + depth); at++) {
                cost += (2 * STEP_COST + neighbourCost + 3 * phraseCost * before.chance.total()) * after.extend(at);
            }
            if (split < size && size - split <= depth) {
                double lookUp = before.strings.total() * after.strings.total() > 1 ? 6 : 0;
                cost += phrasesInPart
                        * Math.min(before.chance.total(), after.chance.total())
                        * (neighbourCost + lookUp);
            }
        }
        return parts * (cost + WALK_COST) + (HIT_COST + neighbourCost) * hits(shape);
    }

    /** Returns one window more than there may be mismatches, so that every hit matches one exactly; or none. */
    List<Window> pieces(Shape shape) {
        int count = shape.maxMismatches + 1;
        List<Window> pieces = new ArrayList<>();
        for (long i = 0; i < count; i++) {
            int from = (int) (i * shape.elements() / count);
            int to = (int) ((i + 1) * shape.elements() / count);
            Window piece = Window.rarest(shape, from, to, LONGEST_PIECE, MOST_PIECE_STRINGS, text);
            if (piece.length() == 0) {
                return List.of();
            }
            pieces.add(piece);
        }
        return pieces;
    }

    double byPieces(Shape shape) {
        List<Window> pieces = pieces(shape);
        double cost = pieces.isEmpty() ? Double.POSITIVE_INFINITY : 0;
        for (Window piece : pieces) {
            double fetch = PHRASES_A_FETCH * phraseCost + STEP_COST * piece.spread();
            cost += walk(shape.piece(piece)) + length * text.chance(shape, piece, 0) * fetch;
        }
        return cost;
    }

    /** Returns what a shape adds to a scan on its own. */
    double filtering(Shape shape) {
        return length * ShiftAndFilter.cost(shape);
    }

    @Nullable
    Seeds seeds(Shape shape) {
        return Seeds.choose(shape, text, length);
    }

    /** The strings that a growing stretch of a shape stands for, and the chance of meeting one. */
    private final class Spread {
        final Tally strings;
        final Tally chance;
        private final Shape shape;

        Spread(Shape shape) {
            this.shape = shape;
            strings = new Tally(shape.maxMismatches);
            chance = new Tally(shape.maxMismatches);
        }

        /** Adds an element, and returns how many of the strings a trie is likely to hold. */
        double extend(int element) {
            int others = shape.allowed[element] & ~shape.matching[element];
            strings.times(text.choices(shape.matching[element]), text.choices(others));
            chance.times(text.chance(shape.matching[element]), text.chance(others));
            return Math.min(strings.total(), phrasesInPart * chance.total());
        }
    }
}
