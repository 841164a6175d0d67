package org.lzseq.build;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whole builds of small files. */
class IndexerTest {
    @TempDir
    Path folder;

    private byte[] built(int threads, int runLength) throws IOException {
        BuildOptions options = new BuildOptions();
        options.threads = threads;
        options.runLength = runLength;
        Path fasta = Files.writeString(
                folder.resolve("t.fa"), ">r\n" + Built.records("ACGT", 1, 9000).get(0));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        long size = Indexer.write(List.of(fasta), options, out, folder).bytes();
        assertEquals(out.size(), size);
        return out.toByteArray();
    }

    @Test
    void neitherThreadsNorTheLengthOfRunsChangeAByte() throws IOException {
        assertArrayEquals(built(1, 10_000), built(2, 37));
    }

    @Test
    void repeatedNamesAreCountedInOneWarning() throws IOException {
        List<String> warnings = new ArrayList<>();
        BuildOptions options = new BuildOptions();
        options.warnings = warnings::add;
        Path fasta = Files.writeString(folder.resolve("t.fa"), ">a\nAC\n>b\nAC\n>a x\nGT\n>a\nT\n");
        Indexer.write(List.of(fasta), options, OutputStream.nullOutputStream(), folder);
        assertEquals(1, warnings.size());
        assertTrue(warnings.get(0).startsWith("2 "));
    }
}
