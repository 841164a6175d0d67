package org.lzseq;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Peptides in nucleotides, against the naive search of the six translations. */
class TranslationPropertyTest {
    private static final String CODE = "KNKNTTTTRSRSIIMIQHQHPPPPRRRRLLLLEDEDAAAAGGGGVVVV*Y*YSSSS*CWCLFLF";

    private static String translate(String letters) {
        StringBuilder protein = new StringBuilder();
        String bases = letters.toUpperCase(Locale.ROOT).replace('U', 'T');
        for (int at = 0; at + 3 <= bases.length(); at += 3) {
            String codon = bases.substring(at, at + 3);
            protein.append(
                    codon.matches("[ACGT]+")
                            ? CODE.charAt(codon.chars().reduce(0, (sum, base) -> 4 * sum + "ACGT".indexOf(base)))
                            : codon.matches("[A-Z]+") ? 'X' : '-');
        }
        return protein.toString();
    }

    private static String strand(Sample.Entry entry, boolean minus) {
        String letters =
                minus ? Naive.reverseComplement(entry.letters(), entry.letters().startsWith("U")) : entry.letters();
        return entry.circular() ? letters + letters : letters;
    }

    @ParameterizedTest
    @EnumSource(names = {"RANDOM", "EMPTY_RECORDS", "MESSY"})
    void hitsAreThoseOfTheSixFrames(Sample.Kind kind, @TempDir Path folder) throws IOException {
        Random random = new Random(kind.name().hashCode() + Long.getLong("seed", 0));
        Sample sample = Sample.of(kind, random);
        Sample frames = new Sample(
                IntStream.range(0, 6 * sample.entries().size())
                        .mapToObj(i -> {
                            String strand = strand(sample.entries().get(i / 6), i % 6 >= 3);
                            return new Sample.Entry(
                                    "f" + i, translate(strand.substring(Math.min(strand.length(), i % 3))), false, 0);
                        })
                        .toList(),
                true);
        LzIndex index = sample.index(folder, IndexBuilder::new, false, false);
        boolean rings = sample.entries().stream().anyMatch(Sample.Entry::circular);
        for (int round = 0; round < 4; round++) {
            int mismatches = round % 2;
            boolean prosite = round >= 2;
            Rules rules = new Rules(frames, random, round == 0);
            // A ring written out twice has no true ends for an anchor.
            List<Naive.Rule> drawn = Stream.generate(() ->
                            prosite ? rules.prosite(2 * mismatches + 2) : rules.degenerate(2 * mismatches + 2, 12))
                    .filter(rule -> !rings || !rule.text().matches(".*[<>].*"))
                    .limit(round == 0 ? 200 : 12)
                    .toList();
            List<Naive.Row> expected = new ArrayList<>();
            for (Naive.Row row : Naive.locate(frames, drawn, mismatches, false)) {
                Sample.Entry entry = sample.entries().get(row.record() / 6);
                boolean minus = row.record() % 6 >= 3;
                int length = entry.letters().length();
                int start = row.record() % 3 + 3 * (int) row.start();
                int size = 3 * row.matched().length();
                long from = minus ? Math.floorMod(length - start - size, length) : start;
                if (start < length && size <= length) {
                    expected.add(new Naive.Row(
                            row.motif(),
                            row.record() / 6,
                            from,
                            from + size,
                            minus,
                            row.mismatches(),
                            strand(entry, minus).substring(start, start + size)));
                }
            }
            expected.sort(Comparator.comparingInt(Naive.Row::motif).thenComparing(Naive.BY_POSITION));
            Query query = Agreement.query(drawn)
                    .translate(true)
                    .mismatches(mismatches)
                    .prosite(prosite)
                    .equateIl(round == 0)
                    .with(options -> options.scanChunk = 100 + random.nextInt(900));
            assertFalse(expected.isEmpty());
            Agreement.assertHits(index, query, expected);
            try (Stream<Match> matches = index.matches(query.maxHits(3))) {
                matches.forEach(match -> assertEquals(
                        translate(match.matched()), match.translated().orElseThrow()));
            }
        }
    }
}
