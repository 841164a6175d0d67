package org.lzseq.search.plan;

import org.lzseq.pattern.RegexBatch;
import org.lzseq.scan.ChainMatcher;
import org.lzseq.scan.RegexMatcher;
import org.lzseq.scan.StrandText;

/** The one way to find a regular expression: its automaton runs along each strand. */
public record RegexMethods(RegexBatch patterns) implements ChainMethods {
    @Override
    public ChainMatcher matcher(int pattern, StrandText text) {
        return new RegexMatcher(patterns.automaton(pattern), text);
    }
}
