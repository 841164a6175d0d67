package org.lzseq.build;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lzseq.index.Corpus;
import org.lzseq.index.StoredIndex;
import org.lzseq.sequence.Symbols;
import org.lzseq.store.IndexFile;

/** Small indexes for the tests of the build and the index, and their answers by plain strings. */
public final class Built {
    private Built() {}

    /** Indexes records that are named r0, r1 and so on. */
    public static Corpus corpus(Path folder, List<String> records, BuildOptions options) throws IOException {
        Path fasta = Files.writeString(
                folder.resolve("built.fa"),
                IntStream.range(0, records.size())
                        .mapToObj(i -> ">r" + i + "\n" + records.get(i) + "\n")
                        .collect(Collectors.joining()));
        Path index = Files.createTempFile(folder, "built", ".lzi");
        try (OutputStream out = Files.newOutputStream(index)) {
            Indexer.write(List.of(fasta), options, out, folder);
        }
        return new Corpus(List.of(new Corpus.Member(new StoredIndex(IndexFile.open(index)), null)), false);
    }

    /** Draws records of one length, the same on every call. */
    public static List<String> records(String alphabet, int count, int length) {
        Random random = new Random(7);
        return Stream.generate(() -> random.ints(length, 0, alphabet.length())
                        .mapToObj(i -> alphabet.substring(i, i + 1))
                        .collect(Collectors.joining()))
                .limit(count)
                .toList();
    }

    public static String text(List<String> records) {
        return String.join("$", records) + "$";
    }

    public static String letters(byte[] symbols, int from, int count) {
        return IntStream.range(from, from + count)
                .mapToObj(i -> String.valueOf(Symbols.character(symbols[i])))
                .collect(Collectors.joining());
    }

    /** Returns the LZ78 phrases of a text, found with a set of strings. */
    public static List<String> phrases(String text) {
        Set<String> known = new HashSet<>();
        List<String> phrases = new ArrayList<>();
        int from = 0;
        for (int to = 1; to <= text.length(); to++) {
            String phrase = text.substring(from, to);
            if (phrase.endsWith("$") || known.add(phrase)) {
                phrases.add(phrase);
                from = to;
            }
        }
        return phrases;
    }
}
