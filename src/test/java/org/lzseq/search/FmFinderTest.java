package org.lzseq.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lzseq.build.BuildOptions;
import org.lzseq.build.Built;
import org.lzseq.index.Corpus;
import org.lzseq.primitive.LongCursor;
import org.lzseq.search.plan.PricedMethods;
import org.lzseq.search.plan.SearchMethods;
import org.lzseq.search.plan.Strategy;

/** Which patterns the FM-index keeps, and which it hands on. */
class FmFinderTest {
    @TempDir
    Path folder;

    @Test
    void aPatternInARepeatIsCountedAtOnceButLocatedByAWalk() throws IOException {
        List<String> records = new ArrayList<>(Built.records("ACGT", 3, 70_000));
        String unit = records.get(0).substring(0, 24);
        records.add((unit + "T").repeat(66_000));
        BuildOptions build = new BuildOptions();
        build.fm = true;
        Corpus corpus = Built.corpus(folder, records, build);
        SearchOptions options = new SearchOptions();
        List<String> log = Collections.synchronizedList(new ArrayList<>());
        options.log = log::add;
        SearchMethods methods = Texts.kind(
                        corpus, options.rules, unit, records.get(1).substring(7, 31))
                .methods();
        assertArrayEquals(new long[] {66_001, 1}, Search.count(corpus, methods, options));
        assertTrue(log.size() == 2 && log.stream().allMatch(line -> line.contains("FM-index")), log.toString());
        try (Search search = Search.forHits(corpus, methods, options)) {
            LongCursor hits = search.hits();
            for (long place : LongStream.concat(
                            LongStream.range(-1, 66_000).map(i -> i < 0 ? 0 : 210_003 + 25 * i), LongStream.of(70_008))
                    .toArray()) {
                assertEquals(place, search.keys().place(hits.next()));
            }
            assertEquals(LongCursor.END, hits.next());
        }
        assertEquals(
                1, log.stream().filter(line -> line.contains("a walk locates")).count(), log.toString());
    }

    /** The unit is in a repeat, where its two cases have too many candidates and it is searched whole after all. */
    @ParameterizedTest
    @CsvSource({"3,''", "4,(NGG)"})
    void splittingByTheEndLosesNoHit(int mismatches, String pam) throws IOException {
        Random random = new Random(mismatches);
        List<String> spacers =
                Stream.generate(() -> Texts.random(random, "ACGT", 20)).limit(4).toList();
        StringBuilder text = new StringBuilder(Texts.random(random, "ACGT", 400_000));
        for (int i = 0; i < 400; i++) {
            StringBuilder copy = new StringBuilder(spacers.get(i % 4) + "AGG");
            random.ints(random.nextInt(mismatches + 2), 0, 23)
                    .forEach(at -> copy.setCharAt(at, "ACGTN".charAt(random.nextInt(5))));
            text.append(i % 8 < 4 ? copy : reverseComplement(copy)).append(Texts.random(random, "ACGT", 5));
        }
        text.append((spacers.get(0) + "TGG").repeat(9000));
        BuildOptions build = new BuildOptions();
        build.fm = true;
        Corpus corpus = Built.corpus(folder, List.of(text.toString()), build);
        SearchOptions options = new SearchOptions();
        options.rules.mismatches = mismatches;
        options.strategy = Strategy.FM;
        PricedMethods methods = (PricedMethods) Texts.kind(
                        corpus,
                        options.rules,
                        spacers.stream().map(spacer -> spacer + pam).toArray(String[]::new))
                .methods();
        assertNotNull(methods.lookups(0, Strategy.FM).get(0).inRepeats());
        List<String> expected = new ArrayList<>();
        long[] counts = new long[spacers.size()];
        for (int pattern = 0; pattern < spacers.size(); pattern++) {
            List<String> own = naive(text.toString(), pattern, spacers.get(pattern), !pam.isEmpty(), mismatches);
            expected.addAll(own);
            counts[pattern] = own.size();
        }
        List<String> found = new ArrayList<>();
        try (Search search = Search.forHits(corpus, methods, options)) {
            HitKeys keys = search.keys();
            LongCursor hits = search.hits();
            for (long key = hits.next(); key != LongCursor.END; key = hits.next()) {
                found.add(keys.pattern(key) + " " + keys.strand(key) + " " + keys.place(key) + " " + keys.errors(key));
            }
        }
        assertEquals(
                expected.stream().sorted().toList(), found.stream().sorted().toList());
        assertArrayEquals(counts, Search.count(corpus, methods, options));
    }

    private static String reverseComplement(CharSequence bases) {
        StringBuilder other = new StringBuilder();
        bases.chars().forEach(base -> other.append("TGCAN".charAt("ACGTN".indexOf(base))));
        return other.reverse().toString();
    }

    private static List<String> naive(String text, int number, String spacer, boolean hasPam, int most) {
        List<String> rows = new ArrayList<>();
        int length = spacer.length() + (hasPam ? 3 : 0);
        for (int strand = 0; strand < 2; strand++) {
            String read = strand == 0 ? text : reverseComplement(text);
            for (int start = 0; start + length <= read.length(); start++) {
                int errors = 0;
                for (int i = 0; i < spacer.length(); i++) {
                    errors += read.charAt(start + i) == spacer.charAt(i) ? 0 : 1;
                }
                if (errors <= most
                        && (!hasPam || read.substring(start + 20, start + 23).matches("[ACGT]GG"))) {
                    rows.add(number + " " + strand + " " + (strand == 0 ? start : read.length() - start - length) + " "
                            + errors);
                }
            }
        }
        return rows;
    }
}
