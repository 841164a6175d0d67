package org.lzseq.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Names of circular records. */
class CircularNamesTest {
    @Test
    void aNameMatchesAFirstWordAndMustBeSeen() throws IOException {
        CircularNames names = new CircularNames(List.of("chrM", "pUC"));
        assertEquals("chrM", names.match("chrM the mitochondrion".getBytes(UTF_8), 22));
        assertNull(names.match("pUC19".getBytes(UTF_8), 5));
        assertTrue(assertThrows(IOException.class, names::requireAllSeen)
                .getMessage()
                .contains("'pUC'"));
        assertEquals("all", new CircularNames(List.of("all")).match("x".getBytes(UTF_8), 1));
    }
}
