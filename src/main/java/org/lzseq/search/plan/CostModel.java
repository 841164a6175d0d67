package org.lzseq.search.plan;

import java.util.ArrayList;
import java.util.List;
import org.lzseq.cost.Costs;
import org.lzseq.index.Corpus;
import org.lzseq.index.Part;
import org.lzseq.index.fm.FmAlphabet;
import org.lzseq.index.fm.FmIndex;
import org.lzseq.pattern.Composition;
import org.lzseq.pattern.MismatchSpectrum;
import org.lzseq.pattern.Segment;
import org.lzseq.pattern.Shape;
import org.lzseq.sequence.BitPlanes;

/** Estimates, in rough nanoseconds, what each strategy would cost for one strand, as if the text were random. */
final class CostModel {
    private static final int MOST_MISMATCHES = 6;

    /** The price of a walk that is possible, but that only a user would choose. */
    private static final double HOPELESS = 1e15;

    private static final double BASES_A_PHRASE = 13;
    private static final double RESIDUES_A_PHRASE = 6.7;
    private static final int LONGEST_PIECE = 32;
    private static final double MOST_PIECE_STRINGS = 256;

    private final Composition text;
    private final double length;
    private final int parts;
    private final double phrasesInPart;
    private final double neighbourCost;
    private final double fetchCost;
    private final int depth;
    private final boolean hasFm;
    private final int tableDepth;

    /** Text that is not parsed yet is priced as the default layout would hold it. */
    CostModel(Corpus corpus, Composition text) {
        this.text = text;
        length = (double) corpus.length();
        parts = corpus.parts().size() + (corpus.unparsedLength() > 0 ? 1 : 0);
        double phrases = (double) corpus.unparsedLength() / (text.isNucleotide() ? BASES_A_PHRASE : RESIDUES_A_PHRASE);
        double neighbours = phrases * Costs.FAST.neighbour();
        double fetching = phrases * Costs.TEXT_READ;
        for (Part part : corpus.parts()) {
            Costs.OfLayout costs = part.layout().costs();
            phrases += part.phrases();
            neighbours += part.phrases() * costs.neighbour();
            fetching +=
                    part.phrases() * (part.text() == null ? Costs.PHRASES_A_FETCH * costs.phrase() : Costs.TEXT_READ);
        }
        phrasesInPart = phrases / parts;
        hasFm = corpus.hasFm();
        tableDepth = FmIndex.wordLength(corpus.length() / parts, FmAlphabet.of(text.isNucleotide()));
        neighbourCost = neighbours / phrases;
        fetchCost = fetching / phrases;
        depth = (int) Math.min(20, length / phrases + 2);
    }

    /** Returns the cost of reading the whole text, which the patterns of a scan share. */
    static double reading(Corpus corpus) {
        int planes = BitPlanes.count(corpus.type().isNucleotide());
        double cost = Costs.PLANE_COPY * planes * (double) corpus.length();
        for (Part part : corpus.parts()) {
            if (part.text() == null) {
                cost += part.phrases() * part.layout().costs().phrase() / Costs.SWEEP_GAIN
                        + Costs.PLANE_PACK * planes * (double) part.length();
            }
        }
        return cost;
    }

    double hits(Shape shape) {
        Segment segment = Segment.rarest(shape, 0, shape.elements(), LONGEST_PIECE, Double.MAX_VALUE, text);
        return length * text.chance(shape, segment, Math.min(shape.maxMismatches, segment.length()));
    }

    double walk(Shape shape) {
        if (!shape.isWalkable()) {
            return Estimate.NEVER;
        }
        if (shape.maxMismatches > MOST_MISMATCHES) {
            return HOPELESS;
        }
        int size = shape.elements();
        double cost = 0;
        Spread before = new Spread(shape);
        for (int split = 1; split <= Math.min(size, depth); split++) {
            cost += 3 * Costs.TRIE_STEP * before.extend(split - 1);
            Spread after = new Spread(shape);
            for (int at = split; at < Math.min(size, split + depth); at++) {
                cost += (2 * Costs.TRIE_STEP
                                + neighbourCost
                                + (Costs.TEXT_READ + fetchCost / 4) * before.chance.total())
                        * after.extend(at);
            }
            if (split < size && size - split <= depth) {
                double lookUp = before.strings.total() * after.strings.total() > 1 ? 6 : 0;
                cost += phrasesInPart
                        * Math.min(before.chance.total(), after.chance.total())
                        * (neighbourCost + lookUp);
            }
        }
        return parts * (cost + Costs.WALK) + (Costs.WALK_HIT + neighbourCost) * hits(shape);
    }

    /** Returns one segment more than there may be mismatches, so that every hit matches one exactly; or none. */
    List<Segment> pieces(Shape shape) {
        int count = shape.maxMismatches + 1;
        List<Segment> pieces = new ArrayList<>();
        for (long i = 0; i < count; i++) {
            int from = (int) (i * shape.elements() / count);
            int to = (int) ((i + 1) * shape.elements() / count);
            Segment piece = Segment.rarest(shape, from, to, LONGEST_PIECE, MOST_PIECE_STRINGS, text);
            if (piece.length() == 0) {
                return List.of();
            }
            pieces.add(piece);
        }
        return pieces;
    }

    /** Takes the cost of verifying one candidate. */
    double byPieces(Shape shape, double verify) {
        List<Segment> pieces = pieces(shape);
        double cost = pieces.isEmpty() ? Estimate.NEVER : 0;
        for (Segment piece : pieces) {
            double fetch = fetchCost + verify * piece.spread();
            cost += walk(shape.piece(piece)) + length * text.chance(shape, piece, 0) * fetch;
        }
        return cost;
    }

    /** Returns the cost of finding a whole shape's rows in the FM-index. */
    double fm(Shape shape) {
        if (!hasFm || !shape.isWalkable()) {
            return Estimate.NEVER;
        }
        double states = 0;
        Spread spread = new Spread(shape, length / parts);
        for (int read = 0; read < Math.min(shape.elements(), LONGEST_PIECE); read++) {
            states += spread.extend(shape.elements() - 1 - read) * (read < tableDepth - 1 ? 0.3 : 1);
        }
        // On one strand of two, a pattern is likely to occur, and so to be followed to its end.
        return Math.min(HOPELESS, Costs.FM_NEEDLE + Costs.FM_STEP * (parts * states + shape.elements() / 2.0));
    }

    /** The same for the two cases of {@link Shape#byEnd}, with the verifying of what they find. */
    double fmByEnd(Shape shape, int last, double verify) {
        double cost = Costs.FM_CASES;
        for (Shape each : shape.byEnd(last)) {
            cost += fm(each) + (0.5 + Costs.REAL_TEXT_FACTOR * hits(each)) * (Costs.FM_LOCATE + fetchCost + verify);
        }
        return cost;
    }

    /** Returns the cost of finding exact pieces in the FM-index, given that of verifying one candidate. */
    double fmByPieces(Shape shape, double verify) {
        List<Segment> pieces = hasFm ? pieces(shape) : List.of();
        double cost = pieces.isEmpty() ? Estimate.NEVER : Costs.WALK / 4;
        for (Segment piece : pieces) {
            cost += fm(shape.piece(piece))
                    + (0.5 + length * text.chance(shape, piece, 0))
                            * (Costs.FM_LOCATE + fetchCost + verify * piece.spread());
        }
        return cost;
    }

    /** The strings that a growing stretch of a shape stands for, and the chance of meeting one. */
    private final class Spread {
        final MismatchSpectrum strings;
        final MismatchSpectrum chance;
        private final Shape shape;
        private final double held;

        Spread(Shape shape) {
            this(shape, phrasesInPart);
        }

        /** Takes how many strings the structure holds. */
        Spread(Shape shape, double held) {
            this.held = held;
            this.shape = shape;
            strings = new MismatchSpectrum(shape.maxMismatches);
            chance = new MismatchSpectrum(shape.maxMismatches);
        }

        /** Adds an element, and returns how many of the strings a trie is likely to hold. */
        double extend(int element) {
            int others = shape.allowed[element] & ~shape.matching[element];
            strings.times(text.choices(shape.matching[element]), text.choices(others));
            chance.times(text.chance(shape.matching[element]), text.chance(others));
            return Math.min(strings.total(), held * chance.total());
        }
    }
}
