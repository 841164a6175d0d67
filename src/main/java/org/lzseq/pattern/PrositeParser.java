package org.lzseq.pattern;

import java.io.IOException;

/** Reads PROSITE's pattern syntax. The hyphens and the final dot are optional. */
final class PrositeParser {
    private final String text;
    private final int end;
    private final Letters letters;
    private final ShapeBuilder shape;
    private int at;
    private boolean edge;

    PrositeParser(String text, Letters letters, ShapeBuilder shape) {
        this.text = text;
        this.end = text.endsWith(".") ? text.length() - 1 : text.length();
        this.letters = letters;
        this.shape = shape;
    }

    void parse() throws IOException {
        shape.atStart = skip('<');
        if (shape.atStart) {
            skip('-');
        }
        for (boolean first = true, more = true; more; first = false) {
            element(first);
            boolean hyphen = skip('-');
            shape.atEnd = skip('>');
            more = !shape.atEnd && (hyphen || at < end);
        }
        if (at < end) {
            throw shape.error(at, "nothing may follow the anchor '>'");
        }
    }

    private void element(boolean first) throws IOException {
        int start = at;
        edge = false;
        int set = skip('[') ? group(']', first) : skip('{') ? letters.any() & ~group('}', first) : letter();
        if (set == 0) {
            throw shape.error(start, "the braces exclude every letter");
        }
        boolean afterLetter =
                Character.isLetter(text.charAt(at - 1)) && Character.toLowerCase(text.charAt(at - 1)) != 'x';
        if (at < end && text.charAt(at) == '*' && (!afterLetter || text.contains("-"))) {
            throw shape.error(
                    at,
                    "'*' could be a stop or a repeat; write a stop after a hyphen, and a repeat as a range such as (1,4000)");
        }
        if (edge) {
            shape.addEdge(set);
        } else if (skip('(')) {
            int min = number();
            int max = skip(',') ? number() : min;
            if (!skip(')')) {
                throw shape.error(at, "expected ')'");
            }
            if (max < min) {
                throw shape.error(start, "the range must run upwards, as in x(2,4)");
            }
            shape.add(start, set, min, max, false);
        } else {
            shape.add(start, set, 1, 1, false);
        }
    }

    private int group(char close, boolean first) throws IOException {
        int open = at - 1;
        int set = 0;
        int anchor = -1;
        while (!skip(close)) {
            if (at == end) {
                throw shape.error(open, "'" + text.charAt(open) + "' is never closed");
            }
            if (close == ']' && anchor < 0 && (skip('<') || skip('>'))) {
                anchor = at - 1;
            } else {
                set |= letter();
            }
        }
        if (set == 0) {
            throw shape.error(open, "the brackets hold no letter");
        }
        edge = anchor >= 0;
        if (edge && !(text.charAt(anchor) == '<' ? first : at == end)) {
            throw shape.error(anchor, "'<' belongs in the first element and '>' in the last");
        }
        return set;
    }

    private int letter() throws IOException {
        char character = at < end ? text.charAt(at) : '-';
        if ("-.,<>()[]{}".indexOf(character) >= 0) {
            throw shape.error(at, "expected a letter, x, [...] or {...}");
        }
        int set = character == 'x' || character == 'X' ? letters.any() : letters.setOf(character);
        if (set == 0) {
            throw shape.error(at, letters.whyNot(character));
        }
        at++;
        return set;
    }

    private int number() throws IOException {
        int start = at;
        long value = 0;
        for (; at < end && text.charAt(at) >= '0' && text.charAt(at) <= '9'; at++) {
            value = Math.min(Integer.MAX_VALUE, 10 * value + text.charAt(at) - '0');
        }
        if (at == start) {
            throw shape.error(at, "expected a number, as in x(3) or x(2,4)");
        }
        return (int) value;
    }

    private boolean skip(char wanted) {
        boolean found = at < end && text.charAt(at) == wanted;
        at += found ? 1 : 0;
        return found;
    }
}
