package org.lzseq.disk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An output appears whole or not at all. */
class AtomicFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void onlyACommitReplacesTheTarget(boolean commit) throws IOException {
        Path target = Files.writeString(folder.resolve("out"), "old");
        try (AtomicFile file = new AtomicFile(target)) {
            file.write("new".getBytes(UTF_8));
            assertEquals("old", Files.readString(target));
            if (commit) {
                file.commit();
            }
        }
        assertEquals(commit ? "new" : "old", Files.readString(target));
        assertArrayEquals(new String[] {"out"}, folder.toFile().list());
    }

    @Test
    void anInputIsRefusedAsOutputUnderAnotherName() throws IOException {
        Path input = Files.writeString(folder.resolve("in"), "x");
        Path link = Files.createSymbolicLink(folder.resolve("link"), input);
        assertThrows(IOException.class, () -> AtomicFile.requireDistinct(link, List.of(input)));
    }
}
