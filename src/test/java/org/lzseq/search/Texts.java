package org.lzseq.search;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.lzseq.build.BuildOptions;
import org.lzseq.index.Corpus;
import org.lzseq.index.StoredIndex;
import org.lzseq.kind.PatternKind;
import org.lzseq.pattern.MatchRules;
import org.lzseq.source.IndexFiles;
import org.lzseq.store.IndexFile;

/** Makes small indexed collections for the tests of the packages above the index. */
public final class Texts {
    private Texts() {}

    /** Indexes FASTA text. A record named {@code ring} is circular. */
    public static Corpus corpus(Path folder, String fasta) throws IOException {
        BuildOptions options = new BuildOptions();
        if (fasta.contains(">ring")) {
            options.circular.add("ring");
        }
        Path index = Files.createTempFile(folder, "texts", ".lzi");
        IndexFiles.build(List.of(Files.writeString(folder.resolve("texts.fa"), fasta)), options, index);
        return new Corpus(List.of(new Corpus.Member(new StoredIndex(IndexFile.open(index)), null)), false);
    }

    public static String random(Random random, String alphabet, int length) {
        StringBuilder text = new StringBuilder();
        random.ints(length, 0, alphabet.length()).forEach(i -> text.append(alphabet.charAt(i)));
        return text.toString();
    }

    /** Compiles patterns that are named after themselves. */
    public static PatternKind kind(Corpus corpus, MatchRules rules, String... patterns) throws IOException {
        return PatternKind.of(List.of(patterns), List.of(patterns), rules, corpus, rules.mismatches > 0);
    }

    /** Returns every index at which a string starts. */
    public static List<Integer> starts(String text, String pattern) {
        return IntStream.range(0, text.length())
                .filter(at -> text.startsWith(pattern, at))
                .boxed()
                .toList();
    }
}
