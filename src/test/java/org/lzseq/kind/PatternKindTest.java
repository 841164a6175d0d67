package org.lzseq.kind;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lzseq.index.Corpus;
import org.lzseq.pattern.MatchRules;
import org.lzseq.search.Texts;

/** The rules choose the parser and the columns. */
class PatternKindTest {
    @Test
    void theRulesDecideHowPatternsAreReadAndWhatTheirRowsAdd(@TempDir Path folder) throws IOException {
        Corpus corpus = Texts.corpus(folder, ">p\nMKVLEEF\n");
        MatchRules rules = new MatchRules();
        assertThrows(IOException.class, () -> Texts.kind(corpus, rules, "K-x(3)"));
        rules.prosite = true;
        assertEquals(4, Texts.kind(corpus, rules, "K-x(3)").methods().patterns().minLength(0));
        assertEquals(List.of(), Texts.kind(corpus, rules, "K-x(3)").columns().names());
        rules.mismatches = 1;
        assertEquals(
                List.of("mismatches"),
                Texts.kind(corpus, rules, "K-x(3)").columns().names());
    }
}
