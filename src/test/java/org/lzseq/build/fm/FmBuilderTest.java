package org.lzseq.build.fm;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lzseq.disk.Scratch;
import org.lzseq.index.fm.FmAlphabet;
import org.lzseq.index.fm.FmIndex;
import org.lzseq.index.fm.Locator;
import org.lzseq.sequence.Symbols;
import org.lzseq.store.IndexFile;
import org.lzseq.store.IndexFileWriter;
import org.lzseq.work.Progress;
import org.lzseq.work.Workers;

/** The built index, read back row by row, against a plain sort of the suffixes. */
class FmBuilderTest {
    @TempDir
    Path folder;

    private static byte[] text(String kind, Random random) {
        IntFunction<String> bases = count -> random.ints(count, 0, 4)
                .mapToObj(i -> "ACGT".substring(i, i + 1))
                .collect(Collectors.joining());
        String letters =
                switch (kind) {
                    case "random" -> bases.apply(140_000);
                    case "gaps" ->
                        bases.apply(500) + "N".repeat(3000) + bases.apply(300) + "$" + "N".repeat(1000) + "R-"
                                + "A".repeat(2000);
                    case "satellite" ->
                        bases.apply(171).repeat(30) + bases.apply(7).repeat(200);
                    case "copies" -> (bases.apply(200) + "$").repeat(100);
                    case "reads" ->
                        random.ints(1500, 1, 200)
                                .mapToObj(count -> bases.apply(count) + (count % 3 == 0 ? "N" : "$"))
                                .collect(Collectors.joining());
                    case "pages" -> bases.apply((1 << FmIndex.PAGE_BITS) - 2);
                    default -> "";
                };
        byte[] symbols = (letters + "$").getBytes(US_ASCII);
        for (int i = 0; i < symbols.length; i++) {
            symbols[i] = (byte) Math.max(0, Symbols.code(symbols[i]));
        }
        return symbols;
    }

    private Path build(byte[] text, FmAlphabet alphabet, int blockSize, int threads) throws IOException {
        Path path = folder.resolve(blockSize + "-" + threads);
        try (Scratch scratch = new Scratch(folder);
                OutputStream out = Files.newOutputStream(path);
                Workers workers = new Workers(threads)) {
            IndexFileWriter file = new IndexFileWriter(out, scratch);
            FmBuilder.write(
                    file,
                    (from, count, into) -> System.arraycopy(text, (int) from, into, 0, count),
                    text.length,
                    alphabet,
                    blockSize,
                    workers,
                    Progress.SILENT);
            file.finish();
        }
        return path;
    }

    private static long[] positions(Path path, int length) throws IOException {
        long[] rows = LongStream.rangeClosed(1, length).toArray();
        new Locator(length).locate(new FmIndex(IndexFile.open(path).under("")), rows, length);
        return rows;
    }

    @ParameterizedTest
    @CsvSource({
        "random,BASES",
        "gaps,BASES",
        "gaps,RESIDUES",
        "satellite,BASES",
        "copies,BASES",
        "copies,RESIDUES",
        "reads,BASES",
        "reads,RESIDUES",
        "pages,BASES",
        "empty,BASES"
    })
    void rowsAreTheSortedSuffixesWhateverTheBlocksAndThreads(String kind, FmAlphabet alphabet) throws IOException {
        byte[] text = text(kind, new Random(17));
        byte[] codes = new byte[text.length];
        IntStream.range(0, text.length).forEach(i -> codes[i] = (byte) alphabet.code(text[i]));
        long[] expected = IntStream.range(0, text.length)
                .boxed()
                .sorted((a, b) -> Arrays.compare(codes, a, codes.length, codes, b, codes.length))
                .mapToLong(i -> i)
                .toArray();
        Path whole = build(text, alphabet, text.length, 1);
        assertArrayEquals(expected, positions(whole, text.length));
        assertEquals(-1, Files.mismatch(whole, build(text, alphabet, text.length / 23 + 1, 3)));
    }

    @Test
    void aRunLongerThanASortCopiesIsOrderedByWhatFollowsIt() throws IOException {
        byte[] text = new byte[300_001];
        Arrays.fill(text, 0, text.length - 1, (byte) Symbols.code('N'));
        long[] shortestFirst =
                LongStream.range(0, text.length).map(i -> text.length - 1 - i).toArray();
        assertArrayEquals(shortestFirst, positions(build(text, FmAlphabet.BASES, text.length, 2), text.length));
    }
}
