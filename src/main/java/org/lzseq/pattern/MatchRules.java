package org.lzseq.pattern;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lzseq.failure.Setting;
import org.lzseq.failure.UsageException;
import org.lzseq.input.matrix.CountMatrix;

/** The settings that decide what counts as a hit. Each is described at the method of the public query that sets it. */
public final class MatchRules implements Cloneable {
    public int mismatches;

    /** The most substitutions, insertions and deletions in all; negative if only {@link #mismatches} are allowed. */
    public int edits = -1;

    public int maxGaps = Integer.MAX_VALUE;
    public boolean allEnds;
    public int ambiguous;
    public int exactEnd;
    public boolean forwardOnly;
    public boolean literal;
    public boolean prosite;
    public boolean equateIl;
    public boolean regex;
    public boolean translate;

    /** Null if none was chosen, which means the standard one. */
    public @Nullable GeneticCode geneticCode;

    /** If there are any, these are the patterns. */
    public List<CountMatrix> matrices = List.of();

    /** What makes a window a hit of a matrix: at most one of the two is set. */
    public @Nullable Double pValue;

    public @Nullable Double minScore;

    /** The frequencies of a matrix's letters; none for the collection's own; null for equal ones. */
    public @Nullable List<Double> background;

    /** Returns the most mismatches or edits of a hit. */
    public int errors() {
        return Math.max(mismatches, edits);
    }

    /** Returns the most insertions and deletions of a hit. */
    public int gaps() {
        return Math.max(0, Math.min(edits, maxGaps));
    }

    @Override
    public MatchRules clone() {
        try {
            return (MatchRules) super.clone();
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }

    /** Refuses settings that make no sense together. */
    public void requireConsistent() {
        if (edits >= 0 && mismatches > 0) {
            throw new UsageException("give " + Setting.EDITS + " or " + Setting.MISMATCHES + ", not both; "
                    + Setting.MAX_GAPS + " limits the insertions and deletions");
        }
        if (edits < 0 && (allEnds || maxGaps < Integer.MAX_VALUE)) {
            throw new UsageException((allEnds ? Setting.ALL_ENDS : Setting.MAX_GAPS) + " needs " + Setting.EDITS);
        }
        requireOneKind();
        if (ambiguous > 0 && literal) {
            throw new UsageException(
                    Setting.LITERAL + " lets a letter match only itself; leave out " + Setting.AMBIGUOUS);
        }
    }

    private void requireOneKind() {
        boolean matrix = !matrices.isEmpty();
        Setting kind = matrix ? Setting.MATRIX : regex ? Setting.REGEX : Setting.TRANSLATE;
        if (matrix || regex || translate) {
            refuse(edits >= 0, Setting.EDITS, kind);
            refuse(ambiguous > 0, Setting.AMBIGUOUS, kind);
        }
        if (matrix || regex) {
            refuse(mismatches > 0, Setting.MISMATCHES, kind);
            refuse(exactEnd > 0, Setting.EXACT_END, kind);
            refuse(literal, Setting.LITERAL, kind);
            refuse(prosite, Setting.PROSITE, kind);
            refuse(translate, Setting.TRANSLATE, kind);
        }
        refuse(matrix && regex, Setting.REGEX, kind);
        refuse(matrix && equateIl, Setting.EQUATE_IL, kind);
        refuse(pValue != null && minScore != null, Setting.P_VALUE, Setting.MIN_SCORE);
        if (!matrix && (pValue != null || minScore != null || background != null)) {
            throw new UsageException(
                    (pValue != null ? Setting.P_VALUE : minScore != null ? Setting.MIN_SCORE : Setting.BACKGROUND)
                            + " needs " + Setting.MATRIX);
        }
        if (geneticCode != null && !translate) {
            throw new UsageException(Setting.GENETIC_CODE + " needs " + Setting.TRANSLATE);
        }
    }

    private static void refuse(boolean given, Setting one, Setting other) {
        if (given) {
            throw new UsageException(one + " does not go with " + other);
        }
    }
}
