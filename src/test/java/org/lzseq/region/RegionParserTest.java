package org.lzseq.region;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lzseq.search.Texts;

/** Regions as samtools counts them. */
class RegionParserTest {
    @Test
    void aFlankStopsAtAnEndButPassesAnOrigin(@TempDir Path folder) throws IOException {
        ExtractOptions options = new ExtractOptions();
        options.flank = 3;
        RegionParser parser = new RegionParser(Texts.corpus(folder, ">line\nACGTACGT\n>ring\nACGTACGT\n"), options);
        assertEquals(new Region(0, 0, 7, false, "line:2-4", false, List.of()), parser.parse("line:2-4", () -> ""));
        assertEquals(new Region(1, -2, 7, false, "ring:2-4", false, List.of()), parser.parse("ring:2-4", () -> ""));
        assertThrows(IOException.class, () -> parser.parse("line:4-2", () -> ""));
    }
}
