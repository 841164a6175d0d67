package org.lzseq.search.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lzseq.index.Corpus;
import org.lzseq.index.CorpusReader;
import org.lzseq.pattern.MatchRules;
import org.lzseq.primitive.IntList;
import org.lzseq.scan.Matcher;
import org.lzseq.scan.Surroundings;
import org.lzseq.scan.TextBlock;
import org.lzseq.scan.Verifier;
import org.lzseq.search.Texts;

/** Every pass that a pattern is offered finds the same hits, whether or not the planner would take it here. */
class ShapeMethodsTest {
    @TempDir
    Path folder;

    private final Random random = new Random(Long.getLong("seed", 0));

    @ParameterizedTest
    @CsvSource({
        "ACGT,0,6,filter keys",
        "ACGT,0,70,filter keys",
        "ACGT,1,18,filter seeds",
        "ACGT,4,22,filter seeds",
        "ACGT,2,90,filter seeds",
        "ACGT,20,150,filter seeds",
        "ACDEFGHIK,0,4,filter keys",
        "ACDEFGHIK,0,30,filter keys",
        "ACDEFGHIK,2,9,filter seeds"
    })
    void everyPassFindsWhatComparingEveryPlaceFinds(String alphabet, int mismatches, int length, String passes)
            throws IOException {
        // Half of the patterns share all but their last letters, which crowds their keys and seeds.
        String common = Texts.random(random, alphabet, length - 2);
        List<String> patterns = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < 40; i++) {
            patterns.add((i % 2 == 0 ? common : Texts.random(random, alphabet, length - 2))
                    + Texts.random(random, alphabet, 2 + i % 3));
            StringBuilder copy = new StringBuilder(patterns.get(i));
            random.ints(random.nextInt(mismatches + 2), 0, length)
                    .forEach(at -> copy.setCharAt(at, (alphabet + "N").charAt(random.nextInt(alphabet.length() + 1))));
            text.append(copy).append(i % 9 == 0 ? "N".repeat(150) : Texts.random(random, alphabet, random.nextInt(70)));
        }
        Corpus corpus = Texts.corpus(folder, ">t\n" + text);
        MatchRules rules = new MatchRules();
        rules.mismatches = mismatches;
        PricedMethods methods = (PricedMethods)
                Texts.kind(corpus, rules, patterns.toArray(String[]::new)).methods();
        Map<Pass, IntList> offered = new LinkedHashMap<>();
        for (int pattern = 0; pattern < patterns.size(); pattern++) {
            for (Estimate.Offer offer : methods.estimate(pattern).offers()) {
                offered.computeIfAbsent(offer.pass(), pass -> new IntList()).add(pattern);
            }
        }
        for (String kind : passes.split(" ")) {
            assertTrue(
                    offered.keySet().stream()
                            .anyMatch(pass -> pass.description().contains(kind)),
                    kind);
        }
        List<List<String>> naive = IntStream.range(0, patterns.size())
                .mapToObj(i -> naive(
                        text.toString(),
                        i,
                        patterns.get(i),
                        mismatches,
                        methods.patterns().strands()))
                .toList();
        assertTrue(naive.stream().mapToInt(List::size).sum() >= 10);
        for (Map.Entry<Pass, IntList> pass : offered.entrySet()) {
            List<String> expected = IntStream.of(pass.getValue().toArray())
                    .mapToObj(naive::get)
                    .flatMap(List::stream)
                    .sorted()
                    .toList();
            assertEquals(
                    expected,
                    scan(corpus, pass.getKey().matcher(pass.getValue())),
                    pass.getKey().description());
        }
    }

    @Test
    void seedsThatMeetEveryPlaceOfARunLoseNoHit() throws IOException {
        Corpus corpus = Texts.corpus(folder, ">t\n" + "A".repeat(1500));
        MatchRules rules = new MatchRules();
        rules.mismatches = 1;
        rules.forwardOnly = true;
        PricedMethods methods = (PricedMethods) Texts.kind(
                        corpus,
                        rules,
                        Collections.nCopies(300, "C" + "A".repeat(39)).toArray(String[]::new))
                .methods();
        IntList all = new IntList();
        all.fillWithRange(0, 300);
        Pass seeds = methods.estimate(0).offers().get(0).pass();
        List<String> rows = scan(corpus, seeds.matcher(all));
        assertTrue(seeds.description().contains("seeds"));
        assertEquals(List.of(300 * 1461, 300 * 1461), List.of(rows.size(), new HashSet<>(rows).size()));
    }

    /** The sites that the filter finds are checked against a naive answer elsewhere. */
    @ParameterizedTest
    @CsvSource({
        "ACGT,1,1,14",
        "ACGT,3,1,22",
        "ACGT,3,3,24",
        "ACGT,5,4,90",
        "ACGT,12,10,200",
        "ACGT,30,28,300",
        "ACDEFGHIK,2,2,12"
    })
    void withEditsEveryPassFindsWhatVerifyingEveryStartFinds(String alphabet, int edits, int gaps, int length)
            throws IOException {
        String[] patterns = Stream.generate(() ->
                        Texts.random(random, alphabet, length - 3) + "(" + Texts.random(random, alphabet, 3) + ")")
                .limit(4)
                .toArray(String[]::new);
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < 6000 / length && i < 100; i++) {
            StringBuilder copy = new StringBuilder(patterns[i % patterns.length].replaceAll("[()]", ""));
            for (int left = random.nextInt(edits + 2); left > 0; left--) {
                int at = random.nextInt(copy.length() - 3);
                copy.replace(at, at + random.nextInt(2), Texts.random(random, alphabet + "N", random.nextInt(2)));
            }
            text.append(copy).append(Texts.random(random, alphabet, random.nextInt(9)));
        }
        Corpus corpus = Texts.corpus(folder, ">t\n" + text);
        MatchRules rules = new MatchRules();
        rules.edits = edits;
        rules.maxGaps = gaps;
        PricedMethods methods =
                (PricedMethods) Texts.kind(corpus, rules, patterns).methods();
        IntList all = new IntList();
        all.fillWithRange(0, patterns.length);
        List<Verifier> verifiers = new ArrayList<>();
        for (int pattern : all.toArray()) {
            methods.lookups(pattern, Strategy.PIECES).forEach(lookup -> verifiers.add(lookup.verifier()));
        }
        TextBlock whole = new TextBlock(corpus.type().isNucleotide());
        whole.load(corpus.borrow(), 0, text.length(), verifiers.get(0).reach(), null);
        Surroundings around = new Surroundings(corpus.borrow());
        around.moveTo(-TextBlock.FIRST);
        List<String> expected = new ArrayList<>();
        for (Verifier verifier : verifiers) {
            verifier.reset(around);
            verifier.verify(
                    whole,
                    0,
                    whole.end(),
                    (pattern, strand, start, size, errors) ->
                            expected.add(pattern + " " + strand + " " + (start - TextBlock.FIRST) + " " + errors));
        }
        Collections.sort(expected);
        assertTrue(expected.size() >= 10 && methods.estimate(0).offers().size() > 2);
        for (Estimate.Offer offer : methods.estimate(0).offers()) {
            assertEquals(
                    expected,
                    scan(corpus, offer.pass().matcher(all)),
                    offer.pass().description());
        }
    }

    private List<String> scan(Corpus corpus, Matcher matcher) throws IOException {
        List<String> rows = new ArrayList<>();
        TextBlock block = new TextBlock(corpus.type().isNucleotide());
        CorpusReader reader = corpus.borrow();
        for (int from = 0, count; from < corpus.length(); from += count) {
            count = (int) Math.min(corpus.length() - from, 1 + random.nextInt(700));
            int origin = from - TextBlock.FIRST;
            block.load(reader, from, count, matcher.reach(), null);
            matcher.scan(
                    block,
                    (pattern, strand, start, length, errors) ->
                            rows.add(pattern + " " + strand + " " + (origin + start) + " " + errors));
        }
        return rows.stream().sorted().toList();
    }

    private static List<String> naive(String text, int number, String pattern, int most, int strands) {
        List<String> rows = new ArrayList<>();
        for (int strand = 0; strand < strands; strand++) {
            for (int start = 0; start + pattern.length() <= text.length(); start++) {
                int errors = 0;
                for (int i = 0; i < pattern.length(); i++) {
                    char wanted = strand == 0
                            ? pattern.charAt(i)
                            : "TGCA".charAt("ACGT".indexOf(pattern.charAt(pattern.length() - 1 - i)));
                    errors += text.charAt(start + i) == wanted ? 0 : 1;
                }
                if (errors <= most) {
                    rows.add(number + " " + strand + " " + start + " " + errors);
                }
            }
        }
        return rows;
    }
}
