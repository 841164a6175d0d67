package org.lzseq.source;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lzseq.build.BuildOptions;
import org.lzseq.index.Corpus;
import org.lzseq.store.IndexFile;

/** A sequence file without an index is parsed only for a search that needs it. */
class SourcesTest {
    @Test
    void aFileIsOnlyPackedUntilItsParseIsAskedFor(@TempDir Path folder) throws IOException {
        Path fasta = Files.writeString(folder.resolve("a.fa"), ">a one\nACGUnnnnacgu-A\n>b\n>c\nUUAG\n");
        BuildOptions options = new BuildOptions();
        options.circular.add("c");
        Corpus corpus = new Corpus(List.of(Sources.resolve(fasta, options)), false);
        assertEquals(corpus.length(), corpus.unparsedLength());
        IndexFiles.build(List.of(fasta), options, folder.resolve("a.lzi"));
        assertEquals(
                contents(IndexFile.open(folder.resolve("a.lzi"))),
                contents(corpus.parsed().index(0).file()));
    }

    private static List<String> contents(IndexFile file) {
        return file.all().stream()
                .map(section -> {
                    byte[] bytes = new byte[(int) section.size()];
                    section.bytes().get(0, bytes, 0, bytes.length);
                    return section.name() + Arrays.toString(bytes);
                })
                .toList();
    }
}
