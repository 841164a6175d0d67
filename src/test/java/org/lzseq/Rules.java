package org.lzseq;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** Draws patterns from a sample, each with its text for the product and its meaning for {@link Naive}. */
final class Rules {
    private static final String ALL = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
    private static final Map<Character, String> BASES = Map.of(
            'R', "AG", 'Y', "CT", 'S', "CG", 'W', "AT", 'K', "GT", 'M', "AC", 'B', "CGT", 'D', "AGT", 'H', "ACT", 'V',
            "ACG");

    private final Sample sample;
    private final Random random;
    private final boolean equateIl;

    Rules(Sample sample, Random random, boolean equateIl) {
        this.sample = sample;
        this.random = random;
        this.equateIl = equateIl;
    }

    /** Returns a stretch of some record, which may run over its end into its start, with one letter in 30 changed. */
    private String draw(int least, int most) {
        String letters =
                sample.entries().get(random.nextInt(sample.entries().size())).letters();
        int length = least + random.nextInt(1 + random.nextInt(most - least + 1));
        String text = letters.isEmpty() ? "AC".repeat(length) : letters.repeat(2 + length / letters.length());
        int start = random.nextInt(4) == 0
                ? Math.max(0, letters.length() - random.nextInt(length + 1))
                : random.nextInt(Math.max(1, letters.length()));
        return Sample.mutate(random, text.substring(start, start + length), "ACGT", 30)
                .toUpperCase(Locale.ROOT);
    }

    private String meaning(char letter) {
        if (!sample.protein()) {
            return letter == 'N' ? "ACGT" : letter == 'U' ? "T" : BASES.getOrDefault(letter, "" + letter);
        }
        String codes = Map.of('X', ALL, 'B', "DNB", 'Z', "EQZ", 'J', "ILJ").getOrDefault(letter, "" + letter);
        return equateIl && (letter == 'I' || letter == 'L') ? "IL" : codes;
    }

    Naive.Rule literal(int most) {
        String text = draw(1, most);
        List<Naive.Element> elements = (sample.protein() ? text : text.replace('U', 'T'))
                .chars()
                .mapToObj(letter -> new Naive.Element(
                        equateIl && "IL".indexOf(letter) >= 0 ? "IL" : "" + (char) letter, 1, 1, false, false))
                .toList();
        return new Naive.Rule(random.nextBoolean() ? text : text.toLowerCase(Locale.ROOT), elements, false, false);
    }

    /** Has ambiguity codes, and sometimes a stretch in parentheses. */
    Naive.Rule degenerate(int least, int most) {
        String text = Sample.mutate(
                random, draw(least, most).replaceAll("[-.*]", "A"), sample.protein() ? "XXBZJ" : "NNNRYSWKMBDHV", 6);
        int from = random.nextBoolean() ? random.nextInt(text.length()) : text.length();
        int to = Math.min(text.length(), from + 3);
        List<Naive.Element> elements = IntStream.range(0, text.length())
                .mapToObj(i -> new Naive.Element(meaning(text.charAt(i)), 1, 1, i >= from && i < to, false))
                .toList();
        return new Naive.Rule(
                from == to ? text : text.substring(0, from) + "(" + text.substring(from, to) + ")" + text.substring(to),
                elements,
                false,
                false);
    }

    Naive.Rule prosite(int least) {
        String seed = draw(least + 1, least + 7).replaceAll("[-.*]", "A");
        String any = sample.protein() ? ALL : "ACGT";
        List<String> parts = new ArrayList<>();
        List<Naive.Element> elements = new ArrayList<>();
        boolean orEnd = random.nextInt(5) == 0;
        for (int i = 0; i < seed.length(); i++) {
            char letter = seed.charAt(i);
            if (orEnd && i == seed.length() - 1) {
                parts.add("[" + letter + ">]");
                elements.add(new Naive.Element(meaning(letter), 1, 1, false, true));
                break;
            }
            if (random.nextInt(5) == 0) {
                int min = random.nextInt(3);
                int max = min + random.nextInt(4);
                boolean wild = random.nextInt(3) > 0;
                parts.add((wild ? "x" : "[AC]") + (min == max ? "(" + min + ")" : "(" + min + "," + max + ")"));
                elements.add(new Naive.Element(wild ? any : "AC", min, max, false, false));
            }
            int form = random.nextInt(6);
            parts.add(form == 0 ? "[" + letter + "C]" : form == 1 ? "{AC}" : "" + letter);
            elements.add(new Naive.Element(
                    form == 0 ? meaning(letter) + "C" : form == 1 ? any.replaceAll("[AC]", "") : meaning(letter),
                    1,
                    1,
                    false,
                    false));
        }
        boolean atStart = random.nextInt(7) == 0;
        boolean atEnd = !orEnd && random.nextInt(7) == 0;
        String text = (atStart ? "<" : "")
                + String.join(random.nextBoolean() ? "-" : "", parts)
                + (atEnd ? ">" : "")
                + (random.nextBoolean() ? "." : "");
        return new Naive.Rule(text, elements, atStart, atEnd);
    }
}
