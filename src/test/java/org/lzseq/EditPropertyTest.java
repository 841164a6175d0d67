package org.lzseq;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Sites with insertions and deletions, and ambiguous letters that match, in every strategy, against {@link NaiveEdits}. */
class EditPropertyTest {
    @TempDir
    Path folder;

    private Random random;

    /** The naive answer is slow, so it gets few and short records. */
    private Sample sample(Sample.Kind kind) {
        random = new Random(kind.name().hashCode() + Long.getLong("seed", 0));
        Sample whole = Sample.of(kind, random);
        List<Sample.Entry> entries = new ArrayList<>();
        for (Sample.Entry entry :
                whole.entries().subList(0, Math.min(9, whole.entries().size()))) {
            String letters = entry.letters()
                    .substring(
                            0,
                            Math.min(
                                    entry.letters().length(),
                                    2100 / Math.min(9, whole.entries().size())));
            entries.add(new Sample.Entry(
                    entry.name(),
                    letters,
                    entries.size() % 2 == 0,
                    entries.size() * 3 / Math.min(9, whole.entries().size())));
        }
        return new Sample(entries, whole.protein());
    }

    /** Draws patterns, and drops or doubles an element of some. */
    private List<Naive.Rule> draw(Sample sample, int count, int least, int most) {
        Rules rules = new Rules(sample, random, false);
        return Stream.generate(() -> rules.degenerate(least + 1, most))
                .limit(count)
                .map(rule -> {
                    int at = random.nextInt(rule.elements().size());
                    if (rule.text().contains("(") || random.nextInt(4) == 0) {
                        return rule;
                    }
                    int copies = 2 * random.nextInt(2);
                    List<Naive.Element> elements = new ArrayList<>(rule.elements());
                    elements.addAll(at, Collections.nCopies(copies, elements.remove(at)));
                    String text = rule.text().substring(0, at)
                            + rule.text().substring(at, at + 1).repeat(copies)
                            + rule.text().substring(at + 1);
                    return new Naive.Rule(text, elements, false, false);
                })
                .toList();
    }

    private void assertSites(
            Sample sample,
            LzIndex index,
            List<Naive.Rule> rules,
            int edits,
            int gaps,
            int ambiguous,
            boolean allEnds,
            String... strategies)
            throws IOException {
        NaiveEdits naive = new NaiveEdits(sample, edits, gaps, ambiguous, allEnds);
        List<Naive.Row> expected = naive.locate(rules);
        Query query = Agreement.query(rules)
                .edits(edits)
                .maxGaps(gaps)
                .ambiguous(ambiguous)
                .allEnds(allEnds)
                .with(options -> options.scanChunk = 50 + random.nextInt(500));
        for (String strategy : strategies) {
            Agreement.assertHits(index, query.strategy(strategy), expected);
        }
        try (Stream<Match> matches = index.matches(query)) {
            matches.forEach(match -> naive.assertReplays(
                    rules.get(query.motifs().indexOf(match.motif())).elements(),
                    match.matched(),
                    match.cigar().orElseThrow(),
                    match.mismatches()));
        }
        int[] fewest = new int[rules.size()];
        Arrays.fill(fewest, edits);
        expected.forEach(row -> fewest[row.motif()] = Math.min(fewest[row.motif()], row.mismatches()));
        Agreement.assertHits(
                index,
                query.best(true),
                expected.stream()
                        .filter(row -> row.mismatches() == fewest[row.motif()])
                        .toList());
    }

    @ParameterizedTest
    @EnumSource(names = {"RANDOM", "REPETITIVE", "EMPTY_RECORDS", "MESSY", "PROTEIN"})
    void everyStrategyFindsTheNaiveSites(Sample.Kind kind) throws IOException {
        Sample sample = sample(kind);
        LzIndex index = sample.index(
                folder, () -> new IndexBuilder().fm(true).text(random.nextBoolean()), random.nextBoolean(), false);
        for (int round = 0; round < 8; round++) {
            int edits = round % 4;
            List<Naive.Rule> rules = draw(sample, 3, 3 * edits + 3, round < 6 ? 24 : 100);
            assertSites(
                    sample,
                    index,
                    rules,
                    edits,
                    random.nextInt(edits + 2),
                    round < 4 ? 0 : random.nextInt(3),
                    random.nextInt(3) == 0,
                    "auto",
                    "pieces",
                    "fm",
                    "scan");
        }
    }

    @Test
    void aRunOfEqualCostsIsFollowedBackAnyDistance() throws IOException {
        random = new Random(1);
        String run = "A".repeat(700);
        // The run of cost 1 follows a site of cost 0 in the first record, and higher costs in the second.
        Sample sample = new Sample(
                List.of(
                        new Sample.Entry("a", "GGAAAACAAAA" + run + "GGGG", false, 0),
                        new Sample.Entry("b", "GGGG" + run + "GGGG" + run.replace('A', 'T'), false, 1),
                        new Sample.Entry("c", run + "GGGGAAAACAAAA" + run, true, 2)),
                false);
        assertSites(
                sample,
                sample.index(folder, IndexBuilder::new, false, false),
                List.of(plain("AAAACAAAA")),
                1,
                1,
                0,
                false,
                "pieces",
                "scan");
    }

    @ParameterizedTest
    @EnumSource(names = {"MESSY", "PROTEIN"})
    void ambiguousLettersMatchWithMismatchesAsWithEditsThatAreNoGaps(Sample.Kind kind) throws IOException {
        Sample clear = sample(kind);
        Sample sample = new Sample(
                clear.entries().stream()
                        .map(entry -> new Sample.Entry(
                                entry.name(),
                                entry.letters().replaceAll("(.{12})[A-Z]", clear.protein() ? "$1X" : "$1N"),
                                entry.circular(),
                                entry.file()))
                        .toList(),
                clear.protein());
        LzIndex index = sample.index(folder, IndexBuilder::new, false, false);
        boolean mattered = false;
        for (int mismatches = 0; mismatches < 3; mismatches++) {
            List<Naive.Rule> rules = draw(clear, 8, 3 * mismatches + 4, 20);
            List<Naive.Row> expected = new NaiveEdits(sample, mismatches, 0, 2, true).locate(rules);
            mattered |= !new NaiveEdits(sample, mismatches, 0, 0, true)
                    .locate(rules)
                    .equals(expected);
            Agreement.assertHits(
                    index, Agreement.query(rules).mismatches(mismatches).ambiguous(2), expected);
        }
        assertTrue(mattered);
    }

    @Test
    void anInvertedListHasWhatThePlainOneLacks() throws IOException {
        Sample sample = sample(Sample.Kind.EMPTY_RECORDS);
        List<Naive.Rule> rules = draw(sample, 6, 3, 12);
        List<Naive.Row> hits = Naive.locate(sample, rules, 0, true);
        List<String> expected = new ArrayList<>();
        IntStream.range(0, rules.size())
                .forEach(motif -> IntStream.range(0, sample.entries().size())
                        .filter(record ->
                                hits.stream().noneMatch(hit -> hit.motif() == motif && hit.record() == record))
                        .forEach(record -> expected.add(motif + " " + record)));
        List<String> found = new ArrayList<>();
        sample.index(folder, IndexBuilder::new, false, false)
                .list(Agreement.query(rules).invert(true), (motif, record, count) -> found.add(motif + " " + record));
        assertFalse(hits.isEmpty() || expected.isEmpty());
        assertEquals(expected, found);
    }

    @Test
    void aRingMayBeShorterThanThePatternOrCostTheSameAllRound() throws IOException {
        random = new Random(1);
        Sample sample = new Sample(
                List.of(
                        new Sample.Entry("short", "GATTACAGGCTTAAGCCGTA", true, 0),
                        new Sample.Entry("plain", "A".repeat(600), true, 1),
                        new Sample.Entry("minus", "T".repeat(50), true, 1),
                        new Sample.Entry("broken", "A".repeat(300) + "GG" + "A".repeat(300), true, 2)),
                false);
        List<Naive.Rule> rules = List.of(plain("GATTACAGGCTTAAGCCGTAG"), plain("AAAAAAAAAC"));
        List<Naive.Row> expected = new NaiveEdits(sample, 1, 1, 0, false).locate(rules);
        assertEquals(
                List.of(0, 1, 2),
                expected.stream().map(Naive.Row::record).limit(3).toList());
        assertSites(
                sample, sample.index(folder, IndexBuilder::new, false, false), rules, 1, 1, 0, false, "pieces", "scan");
    }

    private static Naive.Rule plain(String bases) {
        return new Naive.Rule(
                bases,
                bases.chars()
                        .mapToObj(base -> new Naive.Element("" + (char) base, 1, 1, false, false))
                        .toList(),
                false,
                false);
    }
}
