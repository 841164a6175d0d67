package org.lzseq.pattern;

import org.lzseq.failure.Setting;
import org.lzseq.failure.UsageException;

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
        if (ambiguous > 0 && literal) {
            throw new UsageException(
                    Setting.LITERAL + " lets a letter match only itself; leave out " + Setting.AMBIGUOUS);
        }
    }
}
