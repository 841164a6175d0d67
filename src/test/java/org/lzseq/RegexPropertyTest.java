package org.lzseq;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Regular expressions against java.util.regex, asked for the longest match at each start in turn. */
class RegexPropertyTest {
    @TempDir
    Path folder;

    private Random random;

    private String draw(String letters, int depth) {
        StringBuilder text = new StringBuilder();
        for (int parts = 1 + random.nextInt(3); parts > 0; parts--) {
            String letter = Sample.letters(random, letters, 1);
            int form = random.nextInt(depth > 0 ? 7 : 5);
            text.append(
                    form < 2
                            ? letter
                            : form == 2
                                    ? "."
                                    : form == 3
                                            ? "[" + letter + "C]"
                                            : form == 4
                                                    ? "[^" + letter + "]"
                                                    : "(" + draw(letters, depth - 1)
                                                            + (form == 5 ? "|" + draw(letters, depth - 1) : "") + ")");
            List<String> repeats =
                    form < 5 ? List.of("", "", "", "?", "+", "*", "{2}", "{1,3}", "{2,}") : List.of("", "?", "{2}");
            text.append(repeats.get(random.nextInt(repeats.size())));
        }
        return text.toString();
    }

    private static List<Naive.Row> naive(Sample sample, List<String> expressions) {
        List<Naive.Row> rows = new ArrayList<>();
        for (int motif = 0; motif < expressions.size(); motif++) {
            Pattern pattern = Pattern.compile(expressions
                    .get(motif)
                    .replace(".", "[A-Z]")
                    .replace("[^", "[A-Z&&[^")
                    .replaceAll("(&&\\[\\^.\\])", "$1]")
                    .replace("$", "(?=#)"));
            for (int record = 0; record < sample.entries().size(); record++) {
                for (boolean minus : sample.protein() ? List.of(false) : List.of(false, true)) {
                    naive(sample, pattern, motif, record, minus, rows);
                }
            }
        }
        rows.sort(Comparator.comparingInt(Naive.Row::motif).thenComparing(Naive.BY_POSITION));
        return rows;
    }

    /** A '#' after the record stands for its end. A match over an origin is tried on the text written out twice. */
    private static void naive(
            Sample sample, Pattern pattern, int motif, int record, boolean minus, List<Naive.Row> rows) {
        Sample.Entry entry = sample.entries().get(record);
        String strand =
                minus ? Naive.reverseComplement(entry.letters(), entry.letters().startsWith("U")) : entry.letters();
        String upper = strand.toUpperCase(Locale.ROOT).replace(sample.protein() ? '#' : 'U', 'T');
        int length = strand.length();
        int first = length;
        for (int start = 0; start < length; ) {
            int end = entry.circular() ? length + Math.min(first, start) : length;
            while (end > start
                    && !pattern.matcher(upper + (end > length ? upper : "#"))
                            .useAnchoringBounds(false)
                            .useTransparentBounds(true)
                            .region(start, end)
                            .matches()) {
                end--;
            }
            if (end > start) {
                long from = minus ? Math.floorMod(length - end, length) : start;
                rows.add(new Naive.Row(
                        motif, record, from, from + end - start, minus, 0, (strand + strand).substring(start, end)));
                first = Math.min(first, start);
            }
            start = Math.max(start + 1, end);
        }
    }

    private void assertMatches(Sample sample, List<String> expressions, int chunk) throws IOException {
        Query query = Query.of(expressions.toArray(String[]::new))
                .regex(true)
                .threads(2)
                .with(options -> options.scanChunk = chunk);
        List<Naive.Row> expected = naive(sample, expressions);
        LzIndex index =
                sample.index(folder, () -> new IndexBuilder().text(random.nextBoolean()), random.nextBoolean(), false);
        assertFalse(expected.isEmpty());
        Agreement.assertHits(index, query, expected);
        Agreement.assertSame(
                expected.stream().sorted(Naive.BY_POSITION).toList(),
                Agreement.locate(index, query.sortByPosition(true)),
                "by position");
    }

    @ParameterizedTest
    @EnumSource(names = {"RANDOM", "REPETITIVE", "EMPTY_RECORDS", "MESSY", "PROTEIN"})
    void hitsAreTheLeftmostLongestMatches(Sample.Kind kind) throws IOException {
        random = new Random(kind.name().hashCode() + Long.getLong("seed", 0));
        Sample whole = Sample.of(kind, random);
        List<Sample.Entry> entries = IntStream.range(0, 9)
                .mapToObj(i -> {
                    String letters =
                            whole.entries().get(i % whole.entries().size()).letters();
                    return new Sample.Entry(
                            "r" + i, letters.substring(0, Math.min(letters.length(), 5 + 4 * i)), i % 2 == 1, i / 3);
                })
                .toList();
        List<String> expressions = Stream.generate(() -> (random.nextInt(9) == 0 ? "^" : "")
                        + draw(whole.protein() ? "ADKL" : "ACGTN", 1)
                        + (random.nextInt(9) == 0 ? "$" : ""))
                .limit(30)
                .toList();
        assertMatches(new Sample(entries, whole.protein()), expressions, 7 + random.nextInt(40));
    }

    @Test
    void runsThatFailLateHideNoMatch() throws IOException {
        random = new Random(1);
        String gap = "N".repeat(290);
        List<Sample.Entry> entries = List.of(
                new Sample.Entry("a", "AC" + gap + "CA" + gap + "G", false, 0),
                new Sample.Entry("b", gap + "GTN", true, 1),
                new Sample.Entry("c", "A" + gap, false, 2));
        assertMatches(
                new Sample(entries, false),
                List.of("N+G|N", "N{3}", "(NN)+C", "N+", "N*A$", "N{1,40}[CG]", "(N{7})+C"),
                100);
    }

    @Test
    void theRarestLettersMayLieFarIntoAMatch() throws IOException {
        random = new Random(1);
        List<Sample.Entry> entries = IntStream.range(0, 6)
                .mapToObj(i -> new Sample.Entry(
                        "r" + i, Sample.letters(random, "ACGT", 10 * i) + "N".repeat(9 * i) + "ACG", false, i / 2))
                .toList();
        assertMatches(
                new Sample(entries, false),
                List.of("N{1,12}A", ".{20}AC", "N{17}A+", "^.{18}[AC]", "[ACGTN]{25}G$"),
                30);
    }

    @Test
    void aMatchMayBeMegabasesLong() throws IOException {
        Path file = Files.writeString(folder.resolve("gap.fa"), ">gap\nACGT" + "N".repeat(3_000_000) + "ACGT\n");
        List<String> hits = new ArrayList<>();
        LzIndex.openOrBuild(List.of(file), new IndexBuilder())
                .locate(
                        Query.of("N+", "N+G", "TN+").regex(true).sortByPosition(true),
                        hit -> hits.add(hit.motif() + " " + hit.start() + " " + hit.end() + " " + hit.isMinus()));
        assertEquals(List.of("2 3 3000004 false", "0 4 3000004 false", "0 4 3000004 true", "2 4 3000005 true"), hits);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ' ',
            value = {
                "(A)\\1 back-references",
                "A(?=C) look-around",
                "A+? lazy",
                "[AC never",
                "(AC never",
                "AC) nothing",
                "A{3,1} upwards",
                "*A repeat",
                "[ACGT]*A[ACGT]{20} states",
                "(A{9999}){9999} states",
                "AE nucleotide"
            })
    void whatCannotRunIsRefused(String expression, String cause) throws IOException {
        LzIndex index = LzIndex.openOrBuild(
                List.of(Files.writeString(folder.resolve("a.fa"), ">a\nACGT\n")), new IndexBuilder());
        String message = assertThrows(
                        BadPatternException.class,
                        () -> index.count(Query.of(expression).regex(true)))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }
}
