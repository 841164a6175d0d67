package org.lzseq.pattern;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.lzseq.sequence.SequenceType;

/** Regular expressions, each as an {@link Automaton}. */
public final class RegexBatch extends NamedBatch {
    private final List<Automaton> automata = new ArrayList<>();

    public RegexBatch(List<String> names, List<String> texts, MatchRules rules, SequenceType type) throws IOException {
        super(names, texts, type.isNucleotide(), rules);
        Letters letters = new Letters(type, true, rules.equateIl);
        for (int pattern = 0; pattern < texts.size(); pattern++) {
            automata.add(Automaton.of(name(pattern), new RegexParser(name(pattern), text(pattern), letters).parse()));
        }
    }

    public Automaton automaton(int pattern) {
        return automata.get(pattern);
    }

    @Override
    public int minLength(int pattern) {
        return 1;
    }

    @Override
    public int widestSpread() {
        return Integer.MAX_VALUE;
    }

    @Override
    public int mostErrors() {
        return 0;
    }

    @Override
    public String rulesInWords() {
        return "Leftmost longest matches";
    }

    /** Throws what is wrong with an expression, if anything is. */
    public static void checkSyntax(String name, String text, SequenceType type) throws IOException {
        new RegexParser(name, text, new Letters(type, true, false)).parse();
    }
}
