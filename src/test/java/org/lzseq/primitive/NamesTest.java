package org.lzseq.primitive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;

/** Names survive as strings, whatever their bytes. */
class NamesTest {
    private final Random random = new Random(7);

    @Test
    void anyBytesComeBackUnchanged() {
        for (int i = 0; i < 3000; i++) {
            byte[] name = new byte[random.nextInt(12)];
            random.nextBytes(name);
            assertArrayEquals(name, Names.encode(Names.decode(name)));
        }
    }

    @Test
    void validTextIsReadAsUtf8() {
        String name = "é" + Character.toString(0x1f480);
        assertEquals(name, Names.decode(name.getBytes(UTF_8)));
        assertArrayEquals(name.getBytes(UTF_8), Names.encode(name));
    }
}
