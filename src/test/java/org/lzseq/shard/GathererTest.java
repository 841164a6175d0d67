package org.lzseq.shard;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Assertions;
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
        try (Gatherer gatherer = new Gatherer(
                new GatherOptions(false, top, false, false, List.of(), List.of()), out, Assertions::fail)) {
            gatherer.gather(files);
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

    @Test
    void anEmptyFirstShardDoesNotHideFastaAndAProductMayHaveNoBases() throws IOException {
        Path none = Files.writeString(folder.resolve("none"), "");
        Path one = Files.writeString(folder.resolve("one"), ">a:1-9(+) 2:q+r F-R\nAC\nG\n");
        Path two = Files.writeString(folder.resolve("two"), ">b:1-6(-) 1:p F-R\n>b:2-9(+) 2:q+r F-F\nTT\n");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        List<String> warnings = new ArrayList<>();
        GatherOptions options =
                new GatherOptions(false, 0, false, false, List.of(), List.of("1:p", "2:q+r", "3:%C3%A9"));
        try (Gatherer gatherer = new Gatherer(options, out, warnings::add)) {
            gatherer.gather(List.of(none, one, two));
        }
        assertEquals(">b:1-6(-) p F-R\n>a:1-9(+) q r F-R\nAC\nG\n>b:2-9(+) q r F-F\nTT\n", out.toString(UTF_8));
        assertEquals(List.of("the pair '\u00e9' has no product"), warnings);
    }
}
