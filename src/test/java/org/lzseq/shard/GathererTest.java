package org.lzseq.shard;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Merging the results of shards. */
class GathererTest {
    @TempDir
    Path folder;

    private String gather(int top, String... results) throws IOException {
        List<Path> files = new ArrayList<>();
        for (String result : results) {
            files.add(Files.writeString(folder.resolve("shard" + files.size()), result.replace(' ', '\t')));
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Gatherer gatherer = new Gatherer(out)) {
            gatherer.gather(files, false, top);
        }
        return out.toString(UTF_8).replace('\t', ' ');
    }

    @Test
    void countsAddUpByTheNumberNotTheName() throws IOException {
        String header = "patternName pattern count\n";
        assertEquals(
                header + "x A 5\nx C 1\n", gather(0, header + "1:x A 2\n2:x C 0\n", header + "1:x A 3\n2:x C 1\n"));
    }

    @Test
    void aFileThatWasCutIsJoinedBeforeTheTopIsTaken() throws IOException {
        String header = "patternName pattern file count\n";
        assertEquals(header + "p A b 4\n", gather(1, header + "1:p A a 3\n1:p A b 2\n", header + "1:p A b 2\n"));
    }

    @Test
    void rowsComeByPatternAndThenByShard() throws IOException {
        assertEquals(
                "a 0 1 p 0 +\nb 0 1 p 0 +\na 5 6 q 0 -\n",
                gather(0, "a 0 1 1:p 0 +\na 5 6 2:q 0 -\n", "b 0 1 1:p 0 +\n"));
    }
}
