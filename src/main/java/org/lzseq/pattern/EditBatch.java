package org.lzseq.pattern;

import java.io.IOException;
import org.lzseq.failure.PatternFailure;
import org.lzseq.failure.Setting;
import org.lzseq.primitive.Names;

/** Shapes of fixed length that may match with insertions and deletions as well as substitutions. */
public final class EditBatch extends NamedBatch {
    /** The most cells in the table that aligns one hit. */
    private static final long MOST_CELLS = 1 << 25;

    private final ShapeBatch shapes;
    private final MatchRules rules;

    public EditBatch(ShapeBatch shapes) throws IOException {
        super(shapes, shapes.isNucleotide(), shapes.rules());
        this.shapes = shapes;
        this.rules = shapes.rules();
        for (int pattern = 0; pattern < shapes.size(); pattern++) {
            String problem = null;
            if (rules.prosite && !shapes.shape(pattern).isWalkable()) {
                problem = Setting.EDITS + " needs a pattern of one length, without anchors; use " + Setting.MISMATCHES;
            } else if (Aligner.cells(shapes.minLength(pattern), rules) > MOST_CELLS) {
                problem = "it is too long to align with so many edits; lower " + Setting.EDITS + ", or split it";
            }
            if (problem != null) {
                throw new PatternFailure("pattern " + Names.quote(shapes.name(pattern)) + ": " + problem);
            }
        }
    }

    public ShapeBatch shapes() {
        return shapes;
    }

    @Override
    public int minLength(int pattern) {
        return shapes.minLength(pattern) - rules.gaps();
    }

    @Override
    public int widestSpread() {
        return 2 * rules.gaps();
    }

    @Override
    public int mostErrors() {
        return rules.edits;
    }

    @Override
    public String errorsInWords() {
        return "edits";
    }

    @Override
    public String rulesInWords() {
        return "Up to " + rules.edits + (rules.edits == 1 ? " edit" : " edits")
                + (rules.gaps() < rules.edits ? ", at most " + rules.gaps() + " of them gaps" : "");
    }
}
