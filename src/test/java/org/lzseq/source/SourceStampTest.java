package org.lzseq.source;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lzseq.build.BuildOptions;
import org.lzseq.index.StoredIndex;
import org.lzseq.store.IndexFile;

/** Whether an index is that of a file as it is now. */
class SourceStampTest {
    @Test
    void aCopyIsFreshAndAChangeOfTheSameSizeIsNot(@TempDir Path folder) throws IOException {
        Path fasta = Files.writeString(folder.resolve("a.fa"), ">a\nACGT\n");
        Path path = folder.resolve("a.lzi");
        IndexFiles.build(List.of(fasta), new BuildOptions(), path);
        StoredIndex index = new StoredIndex(IndexFile.open(path));
        assertTrue(SourceStamp.isFresh(index, path, Files.copy(fasta, folder.resolve("b.fa"))));
        assertFalse(SourceStamp.isFresh(index, path, Files.writeString(fasta, ">a\nACGA\n")));
    }
}
