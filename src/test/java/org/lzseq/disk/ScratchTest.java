package org.lzseq.disk;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Temporary files leave nothing behind. */
class ScratchTest {
    @TempDir
    Path folder;

    @Test
    void filesHaveNoNameAndCloseWithTheirScratch() throws IOException {
        FileChannel file;
        try (Scratch scratch = new Scratch(folder)) {
            file = scratch.newFile();
            assertArrayEquals(new String[0], folder.toFile().list());
        }
        assertFalse(file.isOpen());
    }

    @Test
    void aMissingFolderIsNamedInTheError() throws IOException {
        Path missing = folder.resolve("missing");
        try (Scratch scratch = new Scratch(missing)) {
            assertTrue(String.valueOf(
                            assertThrows(IOException.class, scratch::newFile).getMessage())
                    .contains(missing.toString()));
        }
    }
}
