package org.lzseq.index;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lzseq.Alphabet;
import org.lzseq.IndexBuilder;
import org.lzseq.build.Built;
import org.lzseq.index.layout.Layout;
import org.lzseq.primitive.IntList;
import org.lzseq.sequence.Symbols;
import org.lzseq.store.IndexFile;

/** The parse and the three occurrence types, against a parse made with a set of strings. */
class WalkTest {
    @TempDir
    Path folder;

    private Corpus index(List<String> records) throws IOException {
        Path file = Files.writeString(
                folder.resolve("t.fa"),
                records.stream().map(text -> ">r\n" + text + "\n").collect(Collectors.joining()));
        new IndexBuilder().alphabet(Alphabet.PROTEIN).build(List.of(file), folder.resolve("t.lzi"));
        return new Corpus(
                List.of(new Corpus.Member(new StoredIndex(IndexFile.open(folder.resolve("t.lzi"))), null)), false);
    }

    private static List<String> storedPhrases(Corpus corpus) {
        Layout layout = corpus.borrow().part(0).layout();
        Map<Long, String> byStart = new TreeMap<>();
        byte[] phrase = new byte[layout.trie().slack()];
        IntList nodes = new IntList();
        nodes.fillWithRange(0, layout.trie().size());
        long[] starts = new long[nodes.size()];
        layout.starts(nodes, starts);
        for (int node = 1; node < layout.trie().size(); node++) {
            byStart.put(
                    starts[node],
                    IntStream.range(0, layout.trie().decode(node, phrase, 0))
                            .mapToObj(i -> "" + Symbols.character(phrase[i]))
                            .collect(Collectors.joining()));
        }
        return List.copyOf(byStart.values());
    }

    @Test
    void thePapersExampleParsesIntoTheirSeventeenPhrases() throws IOException {
        assertEquals(
                List.of("A L AB AR - A- LA -A LAB ARD A-P ARA -AP AL ABR ARL A$".split(" ")),
                storedPhrases(index(List.of("alabar-a-la-alabarda-para-apalabrarla"))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"A", "AC", "ACGT", "AAAAAAAAAAAAAAAAC", "ACDEFGHIKLMNPQRSTVWY"})
    void noPhraseCrossesARecordAndEachIsTheShortestNewOne(String alphabet) throws IOException {
        Random random = new Random(alphabet.length());
        List<String> records = Stream.generate(
                        () -> text(random, alphabet, random.nextInt(3000)) + text(random, "XZ", random.nextInt(3)))
                .limit(60)
                .toList();
        assertEquals(Built.phrases(Built.text(records)), storedPhrases(index(records)));
    }

    private static String text(Random random, String alphabet, int length) {
        return random.ints(length, 0, alphabet.length())
                .mapToObj(i -> "" + alphabet.charAt(i))
                .collect(Collectors.joining());
    }

    @Test
    void findsEveryOccurrenceOnceAndAsItsOwnType() throws IOException {
        Random random = new Random(3);
        String text = text(random, "ACGT", 20_000);
        List<String> phrases = Built.phrases(text + "$");
        int[] phraseAt = IntStream.range(0, phrases.size())
                .flatMap(i -> phrases.get(i).chars().map(letter -> i))
                .toArray();
        PartReader part = index(List.of(text)).borrow().part(0);
        Set<Occurrences.Span> reached = new HashSet<>();
        for (int length = 1; length < 40; length++) {
            String pattern = text.substring(100 * length, 101 * length);
            Map<Long, Occurrences.Span> expected = new TreeMap<>();
            for (int at = text.indexOf(pattern); at >= 0; at = text.indexOf(pattern, at + 1)) {
                expected.put(
                        (long) at, Occurrences.Span.values()[Math.min(2, phraseAt[at + length - 1] - phraseAt[at])]);
            }
            int[] sets =
                    pattern.chars().map(letter -> 1 << Symbols.code(letter)).toArray();
            Map<Long, Occurrences.Span> found = new TreeMap<>();
            assertTrue(part.walk()
                    .search(
                            new SymbolPattern(sets, sets, 0),
                            Walk.Scope.OCCURRENCES,
                            new Budget(Double.POSITIVE_INFINITY),
                            (span, from, to, offset, mismatches) -> {
                                Occurrences positions =
                                        part.asPositions((start, errors) -> found.put(start, span) == null);
                                assertTrue(
                                        positions.phrases(span, from, to, offset, mismatches) && positions.flush(),
                                        "found twice");
                                return true;
                            }));
            assertEquals(expected, found);
            reached.addAll(found.values());
        }
        assertEquals(EnumSet.allOf(Occurrences.Span.class), reached);
    }
}
