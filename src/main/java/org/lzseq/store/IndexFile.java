package org.lzseq.store;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.CRC32C;
import org.lzseq.failure.Failures;
import org.lzseq.failure.IndexFailure;
import org.lzseq.failure.Setting;
import org.lzseq.work.Progress;

/**
 * A mapped file of named, checksummed sections. All numbers are little-endian.
 *
 * <pre>
 * sections   back to back, each padded with 8 or more zeros to a multiple of 64 bytes;
 *            the first, "header", is the magic (8) and the format version (8)
 * directory  per section: name length (1), name, padded size (8), CRC-32C (4),
 *            parameter count (1), parameters (8 each)
 * trailer    directory offset (8), directory CRC-32C (8), magic (8)
 * </pre>
 *
 * Opening checks the header, the trailer and the directory; {@link #verify} checks every other byte.
 */
public final class IndexFile {
    /** The format that this release writes, and the oldest that it opens. */
    public static final int VERSION = 2;

    private static final int OLDEST_VERSION = 1;

    public static final int CHUNK_BITS = 30;

    /** The bytes 0x89 L Z I CR LF 0x1A LF, which a text-mode transfer would change. */
    static final long MAGIC = 0x0a1a0a0d495a4c89L;

    static final int ALIGNMENT = 64;

    private static final int TRAILER = 24;
    private static final int LARGEST_DIRECTORY = 1 << 26;

    private final String name;
    private final long size;
    private int version;
    private final Map<String, Section> sections = new LinkedHashMap<>();

    /** Maps a file, in chunks of {@code 1 << chunkBits} bytes. The mappings outlive the channel. */
    public IndexFile(FileChannel channel, String name, int chunkBits) throws IOException {
        this.name = name;
        this.size = channel.size();
        ByteBuffer directory = readDirectory(channel);
        long sectionsEnd = size - TRAILER - directory.remaining();
        ByteBuffer start = channel.map(FileChannel.MapMode.READ_ONLY, 0, Math.min(size, 1L << chunkBits));
        long offset = 0;
        try {
            while (directory.hasRemaining()) {
                byte[] sectionName = new byte[directory.get() & 0xff];
                long length = directory.get(sectionName).getLong();
                int checksum = directory.getInt();
                long[] parameters = new long[directory.get() & 0xff];
                for (int i = 0; i < parameters.length; i++) {
                    parameters[i] = directory.getLong();
                }
                if (length <= 0 || length > sectionsEnd - offset) {
                    throw damaged("the directory");
                }
                ByteBuffer[] chunks = offset + length <= start.limit()
                        ? new ByteBuffer[] {start.slice((int) offset, (int) length)}
                        : map(channel, offset, length, chunkBits);
                String key = new String(sectionName, US_ASCII);
                sections.put(key, new Section(key, length, checksum, parameters, new Bytes(chunks, chunkBits)));
                offset += length;
            }
        } catch (BufferUnderflowException e) {
            throw damaged("the directory");
        }
        if (offset != sectionsEnd) {
            throw damaged("the directory");
        }
    }

    public static IndexFile open(Path path) throws IOException {
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw new IOException(path + ": an index must be a regular file, not a folder or a pipe");
        }
        FileChannel channel;
        try {
            channel = FileChannel.open(path);
        } catch (IOException e) {
            throw Failures.reading(path, e);
        }
        try (channel) {
            return new IndexFile(channel, path.toString(), CHUNK_BITS);
        }
    }

    /** Tells an index, sound or not, from other files: it has the magic at one end or the other. */
    public static boolean isIndex(Path path) throws IOException {
        if (!Files.isRegularFile(path)) {
            return false;
        }
        try (FileChannel channel = FileChannel.open(path)) {
            return magicAt(channel, 0) || magicAt(channel, channel.size() - Long.BYTES);
        } catch (IOException e) {
            throw Failures.reading(path, e);
        }
    }

    private ByteBuffer readDirectory(FileChannel channel) throws IOException {
        boolean whole = size >= ALIGNMENT + TRAILER && magicAt(channel, size - Long.BYTES);
        if (!magicAt(channel, 0)) {
            throw whole
                    ? damaged("the header")
                    : new IOException(name + ": not an lzseq index; build one with '" + Setting.BUILD + "'");
        }
        long stated = size < ALIGNMENT
                ? VERSION
                : read(channel, Long.BYTES, Long.BYTES).getLong();
        IndexFailure.requireFormat(name, stated, OLDEST_VERSION, VERSION);
        version = (int) stated;
        if (!whole) {
            throw IndexFailure.corrupt(name, "cut off (its trailer is missing)");
        }
        ByteBuffer trailer = read(channel, size - TRAILER, TRAILER);
        long length = size - TRAILER - trailer.getLong();
        if (length <= 0 || length > Math.min(LARGEST_DIRECTORY, size - TRAILER)) {
            throw damaged("the trailer");
        }
        ByteBuffer directory = read(channel, size - TRAILER - length, (int) length);
        CRC32C checksum = new CRC32C();
        checksum.update(directory.duplicate());
        if (checksum.getValue() != trailer.getLong()) {
            throw damaged("the directory or the trailer");
        }
        return directory;
    }

    private static boolean magicAt(FileChannel channel, long offset) throws IOException {
        return channel.size() >= Long.BYTES && read(channel, offset, Long.BYTES).getLong() == MAGIC;
    }

    private static ByteBuffer read(FileChannel channel, long offset, int length) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
        while (bytes.hasRemaining()) {
            if (channel.read(bytes, offset + bytes.position()) < 0) {
                throw new IOException("the file shrank while it was read");
            }
        }
        return bytes.flip();
    }

    private static ByteBuffer[] map(FileChannel channel, long offset, long length, int chunkBits) throws IOException {
        ByteBuffer[] chunks = new ByteBuffer[(int) (((length - 1) >>> chunkBits) + 1)];
        for (int i = 0; i < chunks.length; i++) {
            long from = (long) i << chunkBits;
            long span = Math.min(length - from, i == 0 ? Integer.MAX_VALUE : (1L << chunkBits) + Long.BYTES);
            chunks[i] = channel.map(FileChannel.MapMode.READ_ONLY, offset + from, span);
        }
        return chunks;
    }

    private IOException damaged(String where) {
        return IndexFailure.corrupt(name, "damaged in " + where);
    }

    /** Returns the format that the file was written in. */
    public int version() {
        return version;
    }

    public String name() {
        return name;
    }

    public long size() {
        return size;
    }

    public Collection<Section> all() {
        return sections.values();
    }

    /** Returns the sections whose names start with a prefix, addressed without it. */
    public Sections under(String prefix) {
        return new Sections(sections, prefix);
    }

    /** Compares every section with its checksum. */
    public void verify(Progress progress) throws IOException {
        byte[] block = new byte[1 << 16];
        long checked = 0;
        for (Section section : sections.values()) {
            CRC32C checksum = new CRC32C();
            for (long at = 0; at < section.size(); at += block.length) {
                int count = (int) Math.min(block.length, section.size() - at);
                section.bytes().get(at, block, 0, count);
                checksum.update(block, 0, count);
                checked += count;
                progress.update("verifying", checked, size);
            }
            if ((int) checksum.getValue() != section.checksum()) {
                throw damaged("section " + section.name());
            }
        }
    }
}
