package org.lzseq.primitive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** Rows of bytes against strings. */
class ByteBuilderTest {
    private final Random random = new Random(7);

    @Test
    void numbersOfEveryLengthAreWrittenAsJavaWritesThem() {
        ByteBuilder bytes = new ByteBuilder();
        StringBuilder expected = new StringBuilder();
        LongStream edges = LongStream.iterate(1, power -> 10 * power)
                .limit(19)
                .flatMap(power -> LongStream.of(power - 1, power, Long.MAX_VALUE / power));
        LongStream.concat(edges, random.longs(2000, 0, 1L << 40)).forEach(value -> {
            bytes.number(value).add(' ');
            expected.append(value).append(' ');
        });
        assertEquals(expected.toString(), new String(bytes.toArray(), UTF_8));
    }

    @Test
    void drainingWritesWhatIsLeftAndStartsAgain() throws IOException {
        ByteBuilder bytes = new ByteBuilder().add("chr1x");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        bytes.truncate(4);
        bytes.drainTo(out);
        bytes.add("!").drainTo(out);
        assertEquals("chr1!", out.toString(UTF_8));
    }
}
