package org.lzseq.index;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lzseq.build.BuildOptions;
import org.lzseq.build.Built;

/** Letters come back as they were read. */
class RecordTextTest {
    @TempDir
    Path folder;

    private RecordText at(int record) throws IOException {
        BuildOptions options = new BuildOptions();
        options.circular.add("r1");
        RecordText text = new RecordText(Built.corpus(folder, List.of("AAcgTN", "GATTC", "AAGu"), options)
                .borrow());
        text.moveTo(record);
        return text;
    }

    @Test
    void bothStrandsKeepCaseAndUracil() throws IOException {
        assertEquals("AAcgTN", at(0).text(0, 6, false));
        assertEquals("NAcgTT", at(0).text(0, 6, true));
        assertEquals("aCUU", at(2).text(0, 4, true));
    }

    @Test
    void aCircularRecordIsReadAcrossItsOrigin() throws IOException {
        assertEquals("TCGATTCG", at(1).text(-2, 8, false));
    }
}
