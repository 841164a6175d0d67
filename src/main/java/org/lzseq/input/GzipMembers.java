package org.lzseq.input;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/**
 * Decompresses every member of a gzip file (RFC 1952), and accepts nothing after the last but zeros, which tapes and
 * block copies add. The libraries' framing will not do: the JDK's passes over a damaged tail in silence, and that of
 * Commons Compress refuses padding and free-form extra fields.
 */
final class GzipMembers extends InputStream {
    private static final int MAGIC = 0x8b1f;
    private static final int DEFLATE = 8;
    private static final int HAS_HEADER_CRC = 2;
    private static final int HAS_EXTRA = 4;
    private static final int HAS_NAME = 8;
    private static final int HAS_COMMENT = 16;
    private static final int RESERVED_FLAGS = 0xe0;
    private static final int TIME_LEVEL_AND_SYSTEM_BYTES = 6;
    private static final int BGZF_SUBFIELD = 'B' | 'C' << Byte.SIZE;

    private final InputStream in;
    private final Inflater inflater = new Inflater(true);

    /** Of the header while that is read, and then of the member's content. */
    private final CRC32 crc = new CRC32();

    private final byte[] buffer = new byte[1 << 16];
    private int at;
    private int limit;
    private boolean inMember;
    private boolean ended;

    /** BGZF that is cut between two blocks is still valid gzip; only its last, empty block tells. */
    private boolean bgzf;

    GzipMembers(InputStream in) {
        this.in = in;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] into, int from, int length) throws IOException {
        int count = 0;
        while (count == 0 && length > 0) {
            if (!inMember && (ended || !beginMember())) {
                return -1;
            }
            count = inflate(into, from, length);
            if (inflater.finished()) {
                endMember();
            }
        }
        return count;
    }

    private int inflate(byte[] into, int from, int length) throws IOException {
        // Even when the inflater has all that it needs, the trailer is still to come.
        require();
        inflater.setInput(buffer, at, limit - at);
        try {
            int count = inflater.inflate(into, from, length);
            at = limit - inflater.getRemaining();
            crc.update(into, from, count);
            return count;
        } catch (DataFormatException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /** Returns false at the end of the file. */
    private boolean beginMember() throws IOException {
        if (!hasByte() || buffer[at] == 0) {
            endFile();
            return false;
        }
        crc.reset();
        if (headerNumber(2) != MAGIC) {
            throw new IOException("other data follows it");
        }
        int method = headerNumber(1);
        int flags = headerNumber(1);
        if (method != DEFLATE || (flags & RESERVED_FLAGS) != 0) {
            throw new IOException("an unknown method or flag");
        }
        skipInHeader(TIME_LEVEL_AND_SYSTEM_BYTES);
        bgzf = (flags & HAS_EXTRA) != 0 && extraMarksBgzf();
        for (int strings = Integer.bitCount(flags & (HAS_NAME | HAS_COMMENT)); strings > 0; ) {
            strings -= headerNumber(1) == 0 ? 1 : 0;
        }
        if ((flags & HAS_HEADER_CRC) != 0 && number(2) != (crc.getValue() & 0xffff)) {
            throw new IOException("a header's checksum is wrong");
        }
        crc.reset();
        inflater.reset();
        inMember = true;
        return true;
    }

    /** Reads the extra field. It should be subfields of (id, length, data), but gzip accepts any bytes. */
    private boolean extraMarksBgzf() throws IOException {
        boolean marked = false;
        int left = headerNumber(2);
        while (left >= 4) {
            int id = headerNumber(2);
            int length = headerNumber(2);
            left -= 4;
            marked |= id == BGZF_SUBFIELD && length == 2 && left >= length;
            skipInHeader(Math.min(length, left));
            left -= Math.min(length, left);
        }
        skipInHeader(left);
        return marked;
    }

    private void endMember() throws IOException {
        if (number(4) != (int) crc.getValue()) {
            throw new IOException("its checksum is wrong");
        }
        if (number(4) != (int) inflater.getBytesWritten()) {
            throw new IOException("its length is wrong");
        }
        inMember = false;
    }

    private void endFile() throws IOException {
        while (hasByte()) {
            if (buffer[at++] != 0) {
                throw new IOException("other data follows it");
            }
        }
        if (bgzf && inflater.getBytesWritten() != 0) {
            throw new IOException("BGZF without its end block");
        }
        ended = true;
    }

    private void skipInHeader(int bytes) throws IOException {
        for (int i = 0; i < bytes; i++) {
            headerNumber(1);
        }
    }

    private int headerNumber(int bytes) throws IOException {
        int value = number(bytes);
        for (int i = 0; i < bytes; i++) {
            crc.update(value >>> (Byte.SIZE * i));
        }
        return value;
    }

    /** Reads a little-endian number. */
    private int number(int bytes) throws IOException {
        int value = 0;
        for (int i = 0; i < bytes; i++) {
            require();
            value |= (buffer[at++] & 0xff) << (Byte.SIZE * i);
        }
        return value;
    }

    private void require() throws IOException {
        if (!hasByte()) {
            throw new EOFException();
        }
    }

    private boolean hasByte() throws IOException {
        while (at == limit) {
            int count = in.read(buffer, 0, buffer.length);
            if (count < 0) {
                return false;
            }
            at = 0;
            limit = count;
        }
        return true;
    }

    @Override
    public void close() throws IOException {
        inflater.end();
        in.close();
    }
}
