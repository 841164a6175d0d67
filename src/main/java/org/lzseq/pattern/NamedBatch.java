package org.lzseq.pattern;

import java.util.List;

/** What most batches share: the names and texts of their patterns, and the strands that are searched. */
public abstract class NamedBatch implements PatternBatch {
    private final List<String> names;
    private final List<String> texts;
    private final int strands;

    NamedBatch(List<String> names, List<String> texts, boolean nucleotide, MatchRules rules) {
        this.names = names;
        this.texts = texts;
        this.strands = nucleotide && !rules.forwardOnly ? 2 : 1;
    }

    /** Takes the names and texts of another batch. */
    NamedBatch(NamedBatch other, boolean nucleotide, MatchRules rules) {
        this(other.names, other.texts, nucleotide, rules);
    }

    @Override
    public final int size() {
        return texts.size();
    }

    @Override
    public final String name(int pattern) {
        return names.get(pattern);
    }

    @Override
    public final String text(int pattern) {
        return texts.get(pattern);
    }

    @Override
    public final int strands() {
        return strands;
    }
}
