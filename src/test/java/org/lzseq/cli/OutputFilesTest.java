package org.lzseq.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What writing a result does to the files around it. */
class OutputFilesTest extends WithFiles {
    @Test
    void noOlderTabixIndexOutlivesItsFile() throws IOException {
        Path bed = folder.resolve("hits.bed.gz");
        file("hits.bed.gz.csi", "old");
        Run.of("locate", Run.LAMBDA, "-p", "GAATTC", "--bed", "--sort", "position", "-o", bed)
                .out();
        assertEquals(List.of("hits.bed.gz", "hits.bed.gz.tbi"), names());
        Run.of("locate", Run.LAMBDA, "-p", "GA!TTC", "--bed", "-o", bed).assertFails(1);
        assertEquals(List.of("hits.bed.gz", "hits.bed.gz.tbi"), names());
        file("hits.bed.gz.csi", "old");
        Run.of("locate", Run.LAMBDA, "-p", "GGATCC", "--bed", "-o", bed).out();
        assertEquals(List.of("hits.bed.gz"), names());
    }

    @Test
    void everyNameOfStandardOutputIsStandardOutput() throws IOException {
        String expected = Run.of("count", Run.LAMBDA, "-p", "GAATTC").out();
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("/dev/stdout"));
        for (Object name : List.of("/dev/stdout", "/dev/fd/1", "/proc/self/fd/1", link)) {
            assertEquals(
                    expected,
                    Run.of("count", Run.LAMBDA, "-p", "GAATTC", "-o", name).out());
        }
    }

    @Test
    void aLinkToTheRowsAndALinkToTheIndexBothStayTrue() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link.bed.gz"), Path.of("hits.bed.gz"));
        Files.createSymbolicLink(folder.resolve("hits.bed.gz.tbi"), Path.of("kept"));
        for (Path name : List.of(link, link, folder.resolve("hits.bed.gz"))) {
            Run.of("locate", Run.LAMBDA, "-p", "GAATTC", "--bed", "--sort", "position", "-o", name)
                    .out();
            assertEquals(List.of("hits.bed.gz", "hits.bed.gz.tbi", "kept", "link.bed.gz", "link.bed.gz.tbi"), names());
            assertTrue(Files.isSameFile(folder.resolve("kept"), folder.resolve("link.bed.gz.tbi")));
            assertTrue(Files.isSameFile(folder.resolve("kept"), folder.resolve("hits.bed.gz.tbi")));
        }
    }
}
