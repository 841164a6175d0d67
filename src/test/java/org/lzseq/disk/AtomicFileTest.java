package org.lzseq.disk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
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

    private static void write(Path target, String content) throws IOException {
        try (AtomicFile file = new AtomicFile(target)) {
            file.write(content.getBytes(UTF_8));
            file.commit();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"rw-------", "rw-rw-rw-", "rwxr-x---"})
    void theNewFileHasTheModeOfTheOld(String mode) throws IOException {
        Path target = Files.writeString(folder.resolve("out"), "old");
        Files.setPosixFilePermissions(target, PosixFilePermissions.fromString(mode));
        write(target, "new");
        assertEquals("new", Files.readString(target));
        assertEquals(mode, PosixFilePermissions.toString(Files.getPosixFilePermissions(target)));
    }

    @Test
    void aReadOnlyFileIsKept() throws IOException {
        Path target = Files.writeString(folder.resolve("out"), "old");
        Files.setPosixFilePermissions(target, PosixFilePermissions.fromString("r--r--r--"));
        assertTrue(assertThrows(IOException.class, () -> write(target, "new"))
                .getMessage()
                .contains("read-only"));
        assertEquals("old", Files.readString(target));
        assertArrayEquals(new String[] {"out"}, folder.toFile().list());
    }

    @Test
    void danglingLinksAreFollowedAndALoopIsRefused() throws IOException {
        Files.createSymbolicLink(Files.createDirectory(folder.resolve("sub")).resolve("second"), Path.of("../real"));
        Path link = Files.createSymbolicLink(folder.resolve("first"), Path.of("sub/second"));
        write(link, "new");
        assertTrue(Files.isSymbolicLink(link));
        assertEquals("new", Files.readString(folder.resolve("real")));
        Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
        assertThrows(IOException.class, () -> write(loop, "new"));
    }

    @Test
    void whatDescribesTheOldFileStaysUntilTheCommit() throws IOException {
        Path index = Files.writeString(folder.resolve("out.tbi"), "old");
        try (AtomicFile file = new AtomicFile(folder.resolve("out"))) {
            file.write(1);
            assertTrue(Files.exists(index));
            file.commit(List.of(index));
        }
        assertArrayEquals(new String[] {"out"}, folder.toFile().list());
    }
}
