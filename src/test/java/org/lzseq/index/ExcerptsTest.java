package org.lzseq.index;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lzseq.build.BuildOptions;
import org.lzseq.build.Built;
import org.lzseq.index.layout.Layouts;

/** Decoded stretches against the text. */
class ExcerptsTest {
    @TempDir
    Path folder;

    private final Random random = new Random(7);

    @ParameterizedTest
    @EnumSource(Layouts.class)
    void stretchesAcrossRecordsPartsAndBothEndsAreTheText(Layouts layout) throws IOException {
        List<String> records = Built.records("ACGT", 6, 700);
        BuildOptions options = new BuildOptions();
        options.text = false;
        options.layout = layout;
        options.mostPhrasesInPart = 500;
        Corpus corpus = Built.corpus(folder, records, options);
        assertTrue(corpus.parts().size() > 1);
        String padded = "$".repeat(100) + Built.text(records) + "$".repeat(200);
        Excerpts excerpts = corpus.borrow().excerpts();
        int[] starts = IntStream.concat(IntStream.of(-100, 4200), random.ints(40, 0, 4200))
                .toArray();
        Arrays.stream(starts).forEach(from -> excerpts.want(from, 150));
        excerpts.fetch();
        for (int from : starts) {
            assertEquals(
                    padded.substring(from + 100, from + 250),
                    Built.letters(excerpts.symbols(), excerpts.indexOf(from, 150), 150));
        }
    }
}
