package org.lzseq.pattern;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.lzseq.primitive.Names;
import org.lzseq.sequence.SequenceType;

/** Regular expressions, each as an {@link Automaton}. */
public final class RegexBatch extends NamedBatch {
    private final List<Automaton> automata = new ArrayList<>();
    private final boolean nucleotide;

    public RegexBatch(List<String> names, List<String> texts, MatchRules rules, SequenceType type) throws IOException {
        super(names, texts, type.isNucleotide(), rules);
        nucleotide = type.isNucleotide();
        Letters letters = new Letters(type, true, rules.equateIl);
        for (int pattern = 0; pattern < texts.size(); pattern++) {
            automata.add(Automaton.of(name(pattern), new RegexParser(name(pattern), text(pattern), letters).parse()));
        }
    }

    @Override
    public List<String> warnings() {
        return IntStream.range(0, size())
                .filter(pattern -> nucleotide
                        && text(pattern).replaceAll("\\\\w|\\[:\\w+:\\]", "").matches("(?i).*[RYSWKMBDHV].*"))
                .limit(1)
                .mapToObj(pattern -> "in the expression " + Names.quote(name(pattern))
                        + ", an ambiguity code matches only itself; for its bases, write a class such as [AG]")
                .toList();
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
