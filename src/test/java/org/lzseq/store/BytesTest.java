package org.lzseq.store;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reads across chunks against one buffer. */
class BytesTest {
    @TempDir
    Path folder;

    private final Random random = new Random(7);

    @Test
    void everyOffsetReadsWhatWasWritten() throws IOException {
        byte[] data = new byte[5000];
        random.nextBytes(data);
        Bytes bytes = Stored.sections(folder, file -> {
                    file.out().write(data, 0, data.length);
                    file.endSection("a");
                })
                .get("a")
                .bytes();
        ByteBuffer expected = ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN);
        for (int at = 0; at + 8 <= data.length; at++) {
            assertEquals(expected.getLong(at), bytes.getLong(at));
        }
        byte[] copy = new byte[4000];
        bytes.get(999, copy, 0, 4000);
        assertArrayEquals(Arrays.copyOfRange(data, 999, 4999), copy);
        assertThrows(IndexOutOfBoundsException.class, () -> bytes.getLong(6000));
    }
}
