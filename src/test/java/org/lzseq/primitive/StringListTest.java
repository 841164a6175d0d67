package org.lzseq.primitive;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Packed strings against a plain list. */
class StringListTest {
    @Test
    void everyKindOfStringComesBackFromFullPagesAndTheLast() {
        Random random = new Random(3);
        List<String> kinds = List.of("", "ACGT", "\u00e9", "\udc92", "\u4e00", "N".repeat(1024));
        List<String> plain = Stream.generate(() -> kinds.get(random.nextInt(6)) + kinds.get(random.nextInt(2)))
                .limit(2500)
                .toList();
        List<String> packed = new StringList();
        packed.addAll(plain);
        assertEquals(plain, packed);
        assertThrows(IndexOutOfBoundsException.class, () -> packed.get(plain.size()));
    }
}
