package org.lzseq.index.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.lzseq.build.BuildOptions;
import org.lzseq.build.Built;
import org.lzseq.primitive.IntList;
import org.lzseq.sequence.Symbols;
import org.lzseq.succinct.Mapping;

/** Every layout against phrases that are sorted as strings. */
class LayoutsTest {
    @TempDir
    Path folder;

    private final List<String> records = Built.records("AACGT", 3, 1500);

    private final List<String> phrases = Built.phrases("$" + Built.text(records));

    private Layout open(Layouts layout) throws IOException {
        BuildOptions options = new BuildOptions();
        options.layout = layout;
        options.text = false;
        return layout.open(Built.corpus(folder, records, options).parts().get(0).sections());
    }

    /** Returns the ids in the order of a key. Id 0, the root, is a lone $ here, which sorts first. */
    private List<Integer> idsBy(Comparator<String> order) {
        return IntStream.range(0, phrases.size())
                .boxed()
                .sorted(Comparator.comparing(phrases::get, order))
                .toList();
    }

    private static String reversal(String phrase) {
        return phrase.endsWith("$") ? "" : new StringBuilder(phrase).reverse().toString();
    }

    private static int image(Mapping mapping, int value) {
        IntList images = new IntList();
        mapping.applyToRange(value, value + 1, images);
        return images.get(0);
    }

    @ParameterizedTest
    @EnumSource(Layouts.class)
    void theTrieHoldsThePhrasesInSortedOrder(Layouts layout) throws IOException {
        PhraseTrie trie = open(layout).trie();
        List<String> sorted = phrases.stream().sorted().toList();
        byte[] symbols = new byte[trie.slack()];
        assertEquals(sorted.size(), trie.size());
        for (int node = 1; node < sorted.size(); node++) {
            String phrase = sorted.get(node);
            assertEquals(phrase, Built.letters(symbols, 0, trie.decode(node, symbols, 0)));
            long below = sorted.stream()
                    .filter(other -> other.startsWith(phrase) && !other.equals(phrase))
                    .count();
            assertEquals(node + 1 + below, trie.subtreeEnd(node));
        }
    }

    @ParameterizedTest
    @EnumSource(Layouts.class)
    void aRankLeadsToItsNodeToTheNextPhraseAndBack(Layouts kind) throws IOException {
        Layout layout = open(kind);
        List<Integer> byNode = idsBy(Comparator.naturalOrder());
        List<Integer> byRank = idsBy(Comparator.comparing(LayoutsTest::reversal));
        for (int rank = 1 + records.size(); rank < byRank.size(); rank++) {
            int next = byNode.indexOf(byRank.get(rank) + 1);
            assertEquals(byNode.indexOf(byRank.get(rank)), image(layout.nodes(), rank));
            assertEquals(next, image(layout.next(), rank));
            assertEquals(rank, image(layout.previous(), next));
        }
    }

    @ParameterizedTest
    @EnumSource(Layouts.class)
    void extendingAStringFindsThePhrasesThatEndWithIt(Layouts kind) throws IOException {
        ReverseOrder order = open(kind).reversed();
        List<Integer> byRank = idsBy(Comparator.comparing(LayoutsTest::reversal));
        for (String ending : Built.records("ACGT", 20, 3)) {
            long range = ReverseOrder.range(0, phrases.size());
            for (int i = 0; i < 3; i++) {
                range = order.extend(
                        ReverseOrder.from(range), ReverseOrder.to(range), i, Symbols.code(ending.charAt(i)));
            }
            assertEquals(
                    byRank.stream()
                            .filter(id -> phrases.get(id).endsWith(ending))
                            .toList(),
                    byRank.subList(ReverseOrder.from(range), ReverseOrder.to(range)));
        }
    }

    @ParameterizedTest
    @CsvSource({"fast,0", "original,1", "scheme2,2", "balanced,3", "scheme4,4", "phi,5", "small,6"})
    void namesKeepTheirNumbersInTheFileFormat(String name, int number) {
        assertEquals(number, Layouts.named(name).number());
    }
}
