package org.lzseq.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdOutputStream;
import htsjdk.samtools.util.BlockCompressedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.CRC32;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lzseq.failure.MemoryFailure;
import org.lzseq.primitive.LittleEndian;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** Unusual but sound compressed files are read, within the budget, and damaged ones are not. */
class DecodersTest {
    private static final byte[] TEXT = bytes(">a\nACGTTGCA\n");

    /** Leaves zstd 1 MiB, and xz 13. */
    private static final long TIGHT = 93L << 20;

    private interface Compressor {
        OutputStream open(OutputStream out) throws IOException;
    }

    private static byte[] bytes(String text) {
        return text.getBytes(ISO_8859_1);
    }

    private static byte[] join(byte[]... pieces) {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        Arrays.stream(pieces).forEach(joined::writeBytes);
        return joined.toByteArray();
    }

    private static byte[] compress(byte[] content, Compressor compressor) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (OutputStream out = compressor.open(file)) {
            out.write(content);
        }
        return file.toByteArray();
    }

    private static byte[] read(byte[] file, long budget) throws IOException {
        try (InputStream in = FileSniffer.decompress(new ByteArrayInputStream(file), "f", budget)) {
            return in.readAllBytes();
        }
    }

    private static void assertCorrupt(byte[] file) {
        String message =
                assertThrows(IOException.class, () -> read(file, TIGHT)).getMessage();
        assertTrue(message.startsWith("f: the gzip data is cut off or corrupt"), message);
    }

    /** Returns the budget that the refusal names. */
    private static long assertRefused(byte[] file, String what) {
        String message =
                assertThrows(MemoryFailure.class, () -> read(file, TIGHT)).getMessage();
        assertTrue(message.startsWith("f: its " + what), message);
        return Long.parseLong(message.replaceAll(".*\\((\\d+)m\\) would do.*", "$1")) << 20;
    }

    /** Gives a gzip member every optional field: extra, name, comment and the header's checksum. */
    private static byte[] gzipWithExtra(String extra) throws IOException {
        byte[] plain = compress(TEXT, GZIPOutputStream::new);
        byte[] header = join(Arrays.copyOf(plain, 10), bytes((char) extra.length() + "\0" + extra + "name\0note\0"));
        header[3] = 0x1e;
        CRC32 crc = new CRC32();
        crc.update(header);
        byte[] sum = {(byte) crc.getValue(), (byte) (crc.getValue() >> 8)};
        return join(header, sum, Arrays.copyOfRange(plain, 10, plain.length));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 512, 200_000})
    void onlyZerosMayFollowGzip(int count) throws IOException {
        byte[] member = compress(TEXT, GZIPOutputStream::new);
        byte[] zeros = new byte[count];
        assertArrayEquals(join(TEXT, TEXT), read(join(member, member, zeros), TIGHT));
        assertCorrupt(join(member, zeros, bytes("x")));
        assertCorrupt(join(member, zeros, member));
        assertCorrupt(join(member, bytes("x"), zeros));
        assertCorrupt(join(Arrays.copyOf(member, member.length - 5), zeros));
    }

    @Test
    void paddingDoesNotStandInForTheEndBlockOfBgzf() throws IOException {
        byte[] whole = compress(TEXT, out -> new BlockCompressedOutputStream(out, (Path) null));
        assertArrayEquals(TEXT, read(join(whole, new byte[99]), TIGHT));
        assertCorrupt(join(Arrays.copyOf(whole, whole.length - 28), new byte[99]));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "x", "hello", "BCFtools", "AB\1\0xtail", "AB\0\0z"})
    void anExtraFieldMayHoldAnything(String extra) throws IOException {
        assertArrayEquals(TEXT, read(gzipWithExtra(extra), TIGHT));
    }

    @Test
    void aGzipMemberThatIsCutOrChangedAnywhereIsRefused() throws IOException {
        byte[] member = gzipWithExtra("hello");
        for (int at = 1; at < member.length; at++) {
            assertCorrupt(join(member, Arrays.copyOf(member, at)));
            byte[] changed = member.clone();
            changed[at] ^= (byte) 0xff;
            assertCorrupt(join(member, changed));
        }
    }

    /** Raises the dictionary in the first block's header, which spares the test an encoder of that size. */
    private static byte[] xzWithDictionary(int log) throws IOException {
        byte[] file = compress(TEXT, out -> new XZOutputStream(out, new LZMA2Options(0)));
        file[16] = (byte) (2 * (log - 12));
        CRC32 crc = new CRC32();
        crc.update(file, 12, 8);
        LittleEndian.putInt(file, 20, (int) crc.getValue());
        return file;
    }

    @Test
    void anXzDictionaryInAnyStreamIsCountedInTheBudget() throws IOException {
        byte[] file = join(xzWithDictionary(18), xzWithDictionary(24));
        assertArrayEquals(join(TEXT, TEXT), read(file, assertRefused(file, "xz dictionary of 16 MiB")));
        assertTrue(assertRefused(xzWithDictionary(30), "xz dictionary of 1024 MiB") > 1 << 30);
    }

    @Test
    void aZstdWindowCountsOnlyAsFarAsItFills() throws IOException {
        assertArrayEquals(TEXT, read(compress(TEXT, out -> new ZstdOutputStream(out, 1).setWindowLog(27)), TIGHT));
        byte[] content = new byte[3 << 20];
        assertArrayEquals(
                content, read(compress(content, out -> new ZstdOutputStream(out, 1).setWindowLog(19)), TIGHT));
    }

    @Test
    void aZstdWindowInAnyFrameIsCountedInTheBudget() throws IOException {
        byte[] noise = new byte[300_000];
        new Random(1).nextBytes(noise);
        byte[] content = new byte[3 << 20];
        byte[] before = join(
                bytes("P*M\u0018\3\0\0\0abc"),
                Zstd.compress(TEXT),
                Zstd.compress(new byte[999]),
                compress(
                        join(noise, content),
                        out -> new ZstdOutputStream(out, 1).setWindowLog(18).setChecksum(true)));
        byte[] file = join(before, compress(content, out -> new ZstdOutputStream(out, 1).setWindowLog(23)));
        assertEquals(
                read(before, TIGHT).length + content.length,
                read(file, assertRefused(file, "zstd window of 8 MiB")).length);
        assertRefused(join(before, Zstd.compress(content, 9)), "zstd window of 3 MiB");
    }
}
