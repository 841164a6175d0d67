package org.lzseq.pattern;

/** The settings that decide what counts as a hit. Each is described at the method of the public query that sets it. */
public final class MatchRules implements Cloneable {
    public int mismatches;
    public int exactEnd;
    public boolean forwardOnly;
    public boolean literal;
    public boolean prosite;
    public boolean equateIl;

    @Override
    public MatchRules clone() {
        try {
            return (MatchRules) super.clone();
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }
}
