package org.lzseq.pattern;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.lzseq.failure.PatternFailure;
import org.lzseq.primitive.Names;
import org.lzseq.sequence.Symbols;

/** Reads a regular expression, as {@code grep -E} writes them, into a tree. Letters stand for themselves, in either case. */
final class RegexParser {
    static final int UNBOUNDED = -1;

    private static final int MOST_REPEATS = 10_000;
    private static final int DEEPEST = 200;

    /** A part of an expression. */
    sealed interface Node {}

    /** One symbol of a set. */
    record Symbol(int set) implements Node {}

    /** The start of the record as the strand reads, or its end. */
    record Anchor(boolean start) implements Node {}

    record Sequence(List<Node> parts) implements Node {}

    record Choice(List<Node> options) implements Node {}

    record Repeat(Node body, int min, int max) implements Node {}

    private final String name;
    private final String text;
    private final Letters letters;
    private int at;

    /** The letters must be literal ones. */
    RegexParser(String name, String text, Letters letters) {
        this.name = name;
        this.text = text;
        this.letters = letters;
    }

    Node parse() throws IOException {
        skip("(?i)");
        Node whole = choice(0);
        if (at < text.length()) {
            throw error(at, "')' closes nothing");
        }
        return whole;
    }

    private Node choice(int depth) throws IOException {
        if (depth > DEEPEST) {
            throw error(at, "groups and repeats may be nested at most " + DEEPEST + " deep");
        }
        List<Node> options = new ArrayList<>();
        do {
            List<Node> parts = new ArrayList<>();
            while (at < text.length() && "|)".indexOf(text.charAt(at)) < 0) {
                parts.add(repeated(atom(depth)));
            }
            options.add(new Sequence(parts));
        } while (skip("|"));
        return new Choice(options);
    }

    private Node atom(int depth) throws IOException {
        int start = at;
        if (skip("(?:") || (!text.startsWith("(?", at) && skip("("))) {
            Node group = choice(depth + 1);
            if (!skip(")")) {
                throw error(start, "'(' is never closed");
            }
            return group;
        }
        if (text.startsWith("(?", at)) {
            throw error(at, "look-around and other (?...) groups are not supported");
        }
        if (skip("^") || skip("$")) {
            return new Anchor(text.charAt(start) == '^');
        }
        if ("*+?{".indexOf(text.charAt(at)) >= 0) {
            throw error(
                    at,
                    "'" + text.charAt(at) + "' has nothing to repeat"
                            + (text.charAt(at) == '*' ? "; write \\* for a stop" : ""));
        }
        return new Symbol(skip("[") ? characterClass(start) : skip(".") || skip("\\w") ? Symbols.LETTERS : literal());
    }

    private int literal() throws IOException {
        if (skip("\\") && (at == text.length() || "*-.".indexOf(text.charAt(at)) < 0)) {
            boolean digit = at < text.length() && Character.isDigit(text.charAt(at));
            throw error(
                    at - 1,
                    digit ? "back-references are not supported" : "only \\w, \\*, \\- and \\. may follow a backslash");
        }
        int set = letters.setOf(text.charAt(at));
        if (set == 0) {
            throw error(at, letters.whyNot(text.charAt(at)));
        }
        at++;
        return set;
    }

    private int characterClass(int open) throws IOException {
        boolean negated = skip("^");
        int set = 0;
        while (set == 0 || !skip("]")) {
            if (at == text.length()) {
                throw error(open, "'[' is never closed");
            }
            if (skip("[:alpha:]") || skip("[:upper:]") || skip("[:lower:]") || skip("\\w")) {
                set |= Symbols.LETTERS;
            } else if (at + 2 < text.length()
                    && text.charAt(at + 1) == '-'
                    && Character.isLetter(text.charAt(at))
                    && text.charAt(at + 2) != ']') {
                set |= range();
            } else {
                set |= literal();
            }
        }
        return negated ? Symbols.LETTERS & ~set : set;
    }

    private int range() throws IOException {
        char first = Character.toUpperCase(text.charAt(at));
        char last = Character.toUpperCase(text.charAt(at + 2));
        int set = 0;
        for (char letter = first; letter <= last && last <= 'Z'; letter++) {
            set |= letters.setOf(letter);
        }
        if (set == 0) {
            throw error(at, "the range holds no letter of this alphabet");
        }
        at += 3;
        return set;
    }

    private Node repeated(Node body) throws IOException {
        Node node = skip("*")
                ? new Repeat(body, 0, UNBOUNDED)
                : skip("+")
                        ? new Repeat(body, 1, UNBOUNDED)
                        : skip("?") ? new Repeat(body, 0, 1) : skip("{") ? counted(body) : null;
        if (node != null && at < text.length() && "*+?{".indexOf(text.charAt(at)) >= 0) {
            throw error(
                    at,
                    "hits are the longest matches, so repeats cannot be lazy or possessive; to repeat a repeat, put it in parentheses");
        }
        return node == null ? body : node;
    }

    private Node counted(Node body) throws IOException {
        int open = at - 1;
        int min = number();
        int max = skip(",") ? number() : min;
        if (!skip("}") || (min == UNBOUNDED && max == UNBOUNDED) || (max != UNBOUNDED && max < min)) {
            throw error(open, "expected a count that runs upwards, as in {3}, {3,} or {3,7}");
        }
        if (Math.max(min, max) > MOST_REPEATS) {
            throw error(open, "a count may be at most " + MOST_REPEATS);
        }
        return new Repeat(body, Math.max(0, min), max);
    }

    private int number() {
        int value = UNBOUNDED;
        for (; at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9'; at++) {
            value = Math.min(MOST_REPEATS + 1, 10 * Math.max(0, value) + text.charAt(at) - '0');
        }
        return value;
    }

    private boolean skip(String wanted) {
        boolean found = text.startsWith(wanted, at);
        at += found ? wanted.length() : 0;
        return found;
    }

    private IOException error(int index, String cause) {
        return new PatternFailure("pattern " + Names.quote(name) + ", column " + (index + 1) + ": " + cause);
    }
}
