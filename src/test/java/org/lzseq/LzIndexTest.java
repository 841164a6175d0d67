package org.lzseq;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import htsjdk.samtools.SAMException;
import htsjdk.samtools.reference.FastaSequenceFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The promises of the public API that no naive scan covers. */
class LzIndexTest {
    @TempDir
    Path folder;

    private final Sample sample = Sample.of(Sample.Kind.MESSY, new Random(5));

    @Test
    void theSameInputGivesTheSameBytesOnAnyThreads() throws IOException {
        List<Path> input = List.of(Path.of("test-genomes/reads.fq.gz"));
        ByteArrayOutputStream one = new ByteArrayOutputStream();
        new IndexBuilder().listing(true).threads(1).build(input, one);
        IndexBuilder other = new IndexBuilder().listing(true).threads(4);
        other.options.runLength = 100;
        other.build(input, folder.resolve("x.lzi"));
        assertArrayEquals(one.toByteArray(), Files.readAllBytes(folder.resolve("x.lzi")));
    }

    @Test
    void manyThreadsMayQueryAtOnce() throws IOException {
        LzIndex index = sample.index(folder, () -> new IndexBuilder().layout("small"), false, false);
        Rules rules = new Rules(sample, new Random(2), false);
        List<Naive.Rule> drawn =
                Stream.generate(() -> rules.literal(12)).limit(10).toList();
        List<Naive.Row> expected = Naive.locate(sample, drawn, 0, true);
        Callable<List<Naive.Row>> task = () ->
                Agreement.locate(index, Agreement.query(drawn).literal(true).strategy("walk"));
        var pool = Executors.newFixedThreadPool(8);
        Assertions.assertAll(Stream.generate(() -> pool.submit(task)).limit(64).toList().stream()
                .map(result -> () -> assertEquals(expected, result.get())));
        pool.shutdown();
    }

    @Test
    void aLimitOnPhrasesCutsBetweenRecords() throws IOException {
        LzIndex index = sample.index(
                folder,
                () -> {
                    IndexBuilder builder = new IndexBuilder();
                    builder.options.mostPhrasesInPart = 1;
                    return builder;
                },
                false,
                false);
        assertEquals(sample.entries().size(), index.info().get(0).parts());
    }

    @Test
    void aListingStopsWhenTheConsumerSaysSo() throws IOException {
        LzIndex index = sample.index(folder, IndexBuilder::new, false, false);
        List<Integer> motifs = new ArrayList<>();
        index.listAsFound(Query.of("A", "C"), (motif, record) -> !motifs.add(motif));
        assertEquals(List.of(0, 1), motifs);
    }

    @Test
    void contextsReadAsThePatternDoes() throws IOException {
        LzIndex index = LzIndex.openOrBuild(
                List.of(Files.writeString(folder.resolve("x.fa"), ">x\naaCCGTTgca\n")), new IndexBuilder());
        List<String> seen = new ArrayList<>();
        index.locate(Query.of("ACGG"), hit -> seen.add(hit.left(3) + " " + hit.matched() + " " + hit.right(3)));
        assertEquals(List.of("gcA ACGG tt"), seen);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ':',
            value = {
                "fast:text trie R next previous xbw start",
                "original:trie ids positions Node rids RNode revtrie",
                "scheme2:trie ids positions R rids.inverse xbw",
                "scheme3:trie ids positions ids.inverse rids rids.inverse xbw",
                "scheme4:trie ids positions ids.inverse R R.inverse xbw",
                "phi:trie ids positions ids.inverse phi R.samples R.inverse",
                "xbw:trie ids positions ids.inverse xbw Pos"
            })
    void aLayoutStoresOnlyItsOwnComponents(String layout, String components) throws IOException {
        IndexInfo info = sample.index(folder, () -> new IndexBuilder().layout(layout), false, false)
                .info()
                .get(0);
        assertEquals(
                "metadata records names spelling " + components,
                String.join(" ", info.components().keySet()));
        assertEquals(
                Files.size(folder.resolve("0.fa.lzi")),
                info.components().values().stream().mapToLong(size -> size).sum());
    }

    @Test
    void servesAsTheSameReferenceThatHtsjdkReadsFromFasta() throws IOException {
        Path proteins = Files.write(
                folder.resolve("p.fasta"),
                new GZIPInputStream(Files.newInputStream(Path.of("test-genomes/proteins.fa.gz"))).readAllBytes());
        try (var theirs = new FastaSequenceFile(proteins, true);
                var ours = new IndexReference(LzIndex.openOrBuild(List.of(proteins), new IndexBuilder()))) {
            for (var expected = theirs.nextSequence(); expected != null; expected = theirs.nextSequence()) {
                assertEquals(expected.getBaseString(), ours.nextSequence().getBaseString());
                assertEquals(
                        expected.getBaseString().substring(2, 7),
                        ours.getSubsequenceAt(expected.getName(), 3, 7).getBaseString());
                assertEquals(
                        expected.length(),
                        ours.getSequenceDictionary()
                                .getSequence(expected.getName())
                                .getSequenceLength());
            }
            assertEquals(null, ours.nextSequence());
            assertEquals(400, ours.getSequenceDictionary().size());
            assertThrows(SAMException.class, () -> ours.getSequence("absent"));
        }
    }

    @Test
    void extractsByNameUntilItIsClosed() throws IOException {
        LzIndex index = sample.index(folder, IndexBuilder::new, true, false);
        String letters = sample.entries().get(7).letters();
        assertEquals(3, index.fileCount());
        assertEquals(letters, new String(index.extract("r7"), US_ASCII));
        assertEquals(letters.substring(2, 9), new String(index.extract("r7", 2, 9), US_ASCII));
        assertThrows(IllegalArgumentException.class, () -> index.extract("absent"));
        index.close();
        index.close();
        assertThrows(IllegalStateException.class, () -> index.extract("r7"));
    }

    @Test
    void badArgumentsAreRefusedInTheWordsOfTheApi() throws IOException {
        LzIndex index = sample.index(folder, IndexBuilder::new, false, false);
        assertEquals(
                "Query.maxHits must be at least 1, not 0",
                assertThrows(IllegalArgumentException.class, () -> Query.of("A").maxHits(0))
                        .getMessage());
        assertEquals(
                "Extractor.format must be fasta, tsv or bed, not 'sam'",
                assertThrows(
                                IllegalArgumentException.class,
                                () -> index.extractor().format("sam"))
                        .getMessage());
        assertThrows(IllegalArgumentException.class, () -> index.locate(Query.of("A"), hit -> hit.left(-1)));
        assertThrows(IllegalArgumentException.class, () -> index.locate(Query.of("A"), hit -> hit.right(-1)));
        for (String name : List.of("a\nb", "a\rb", "a\tb")) {
            assertThrows(IllegalArgumentException.class, () -> new Motif(name, "ACGT"));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "FAST,fast",
        "BALANCED,scheme3",
        "SMALL,xbw",
        "ORIGINAL,original",
        "SCHEME2,scheme2",
        "SCHEME3,scheme3",
        "SCHEME4,scheme4",
        "PHI,phi",
        "XBW,xbw"
    })
    void eachConstantBuildsItsLayout(IndexLayout layout, String name) throws IOException {
        assertEquals(
                name,
                sample.index(folder, () -> new IndexBuilder().layout(layout), false, false)
                        .info()
                        .get(0)
                        .layout());
    }

    @Test
    void aReferenceFailsAsHtsjdkDoes() throws IOException {
        Path twins = Files.writeString(folder.resolve("twins.fa"), ">a\nACGT\n>a\nGG\n");
        try (var reference = new IndexReference(LzIndex.openOrBuild(List.of(twins), new IndexBuilder()))) {
            assertThrows(SAMException.class, () -> reference.getSequence("a"));
            assertThrows(SAMException.class, () -> reference.getSubsequenceAt("a", 1, 2));
            assertThrows(SAMException.class, reference::getSequenceDictionary);
        }
    }
}
