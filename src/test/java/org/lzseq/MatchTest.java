package org.lzseq;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import htsjdk.samtools.util.Interval;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The stream of matches, and the values in it. */
class MatchTest {
    @TempDir
    Path folder;

    private LzIndex index() throws IOException {
        return LzIndex.openOrBuild(
                List.of(Files.writeString(folder.resolve("x.fa"), ">x one\naaCCGTTgca\n>y\nTACGG\n")),
                new IndexBuilder());
    }

    @Test
    void matchesAreValuesThatOutliveTheIndex() throws IOException {
        Query query = Query.of(List.of(new Motif("site", "ACGG")));
        List<Match> matches;
        try (LzIndex index = index()) {
            matches = index.matches(query).toList();
            Set<Match> twice = new HashSet<>(matches);
            twice.addAll(index.matches(query).toList());
            assertEquals(2, twice.size());
        }
        assertNotEquals(matches.get(0), matches.get(1));
        assertEquals("[site at x:3-6(-), site at y:2-5(+)]", matches.toString());
        Interval first = matches.get(0).locatable();
        assertEquals(
                List.of("x", 3, 6, true, "site"),
                List.of(
                        first.getContig(),
                        first.getStart(),
                        first.getEnd(),
                        first.isNegativeStrand(),
                        first.getName()));
    }

    @Test
    void nothingIsSearchedUntilTheStreamIsRead() throws IOException {
        List<String> searched = new ArrayList<>();
        try (Stream<Match> matches =
                index().matches(Query.of("A").threads(1).sortByPosition(true).explain(searched::add))) {
            assertEquals(List.of(), searched);
            assertEquals(0, matches.findFirst().orElseThrow().start());
            assertEquals(1, searched.size());
        }
    }

    @Test
    void closingTheStreamEndsItsThreads() throws IOException, InterruptedException {
        LzIndex index = index();
        Set<Thread> before = Thread.getAllStackTraces().keySet();
        Stream<Match> matches = index.matches(Query.of("A").threads(2).strategy(SearchStrategy.SCAN));
        Iterator<Match> iterator = matches.iterator();
        iterator.next();
        List<Thread> workers = Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().equals("lzseq-worker") && !before.contains(thread))
                .toList();
        matches.close();
        assertFalse(workers.isEmpty());
        for (Thread worker : workers) {
            worker.join(60_000);
            assertFalse(worker.isAlive());
        }
        assertThrows(IllegalStateException.class, iterator::hasNext);
    }

    @ParameterizedTest
    @EnumSource(names = {"REPETITIVE", "MESSY", "PROTEIN"})
    void matchesAndListsAgreeWithTheNaiveScan(Sample.Kind kind) throws IOException {
        Random random = new Random(kind.ordinal());
        Sample sample = Sample.of(kind, random);
        LzIndex index = sample.index(
                folder, () -> new IndexBuilder().listing(kind != Sample.Kind.MESSY), sample.protein(), false);
        Rules rules = new Rules(sample, random, false);
        for (int most = 0; most < 2; most++) {
            boolean prosite = most == 0;
            List<Naive.Rule> drawn = Stream.generate(() -> prosite ? rules.prosite(2) : rules.degenerate(3, 6))
                    .limit(8)
                    .toList();
            Query query = Agreement.query(drawn).prosite(prosite).mismatches(most);
            Agreement.assertEverything(sample, index, query, Naive.locate(sample, drawn, most, !sample.protein()));
        }
    }
}
