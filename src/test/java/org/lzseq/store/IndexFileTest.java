package org.lzseq.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lzseq.work.Progress;

/** Sections come back by name, and damage is found. */
class IndexFileTest {
    @TempDir
    Path folder;

    private Path written() throws IOException {
        return Stored.file(folder, file -> {
            file.setPrefix("p/");
            file.out().writeLong(42);
            file.endSection("a", 7, 1L << 40);
        });
    }

    @Test
    void aSectionIsFoundUnderItsPrefixWithItsParameters() throws IOException {
        IndexFile file = IndexFile.open(written());
        file.verify(Progress.SILENT);
        Section section = file.under("p/").get("a");
        assertEquals(42, section.bytes().getLong(0));
        assertEquals(7, section.parameter(0));
        assertEquals(1L << 40, section.parameter(1));
        assertFalse(file.under("").has("a"));
    }

    @Test
    void aChangeToAnyByteIsFound() throws IOException {
        byte[] sound = Files.readAllBytes(written());
        for (int at = 0; at < sound.length; at++) {
            byte[] changed = sound.clone();
            changed[at] ^= 0x10;
            Path path = Files.write(folder.resolve("changed" + at), changed);
            assertThrows(IOException.class, () -> IndexFile.open(path).verify(Progress.SILENT), "byte " + at);
        }
    }

    @Test
    void aFileCutShortIsKnownAsAnIndexButDoesNotOpen() throws IOException {
        Path path = Files.write(folder.resolve("cut"), Arrays.copyOf(Files.readAllBytes(written()), 150));
        assertTrue(IndexFile.isIndex(path));
        assertThrows(IOException.class, () -> IndexFile.open(path));
    }
}
