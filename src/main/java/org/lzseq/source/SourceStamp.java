package org.lzseq.source;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32C;
import org.lzseq.index.StoredIndex;

/**
 * Decides whether an index was built from a file as it is now. The index holds the file's size and checksum. To spare
 * reading the file, an extended attribute of the index, outside its bytes, notes the inode and change time that the
 * file had when it was read; any write to the file, and any copy of it, changes those.
 */
final class SourceStamp {
    private static final String ATTRIBUTE = "user:lzseq.source";

    /** A file that changed this recently could change again within the same tick of the file system's clock. */
    private static final long SETTLED_MILLIS = 2000;

    private SourceStamp() {}

    /** Returns the file's present stamp, or nothing where none can be trusted. */
    static byte[] of(Path file) {
        try {
            Map<String, Object> attributes =
                    new TreeMap<>(Files.readAttributes(file, "unix:dev,ino,size,ctime,lastModifiedTime"));
            boolean settled = attributes.get("ctime") instanceof FileTime changed
                    && changed.toMillis() + SETTLED_MILLIS < System.currentTimeMillis();
            return settled ? attributes.toString().getBytes(US_ASCII) : new byte[0];
        } catch (IOException | UnsupportedOperationException e) {
            return new byte[0];
        }
    }

    /** Returns false where the file system keeps no such attributes. The checksum then serves alone. */
    static boolean attach(Path index, byte[] stamp, long checksum) {
        try {
            Files.setAttribute(index, ATTRIBUTE, withChecksum(stamp, checksum));
            return true;
        } catch (IOException | UnsupportedOperationException e) {
            return false;
        }
    }

    /** The checksum ties the attribute to the index's bytes, in case they are overwritten in place. */
    private static byte[] withChecksum(byte[] stamp, long checksum) {
        return ByteBuffer.allocate(stamp.length + Long.BYTES)
                .put(stamp)
                .putLong(checksum)
                .array();
    }

    static boolean isFresh(StoredIndex index, Path indexPath, Path file) throws IOException {
        if (index.sourceSize() != Files.size(file)) {
            return false;
        }
        byte[] stamp = of(file);
        if (stamp.length > 0 && Arrays.equals(attached(indexPath), withChecksum(stamp, index.sourceChecksum()))) {
            return true;
        }
        CRC32C checksum = new CRC32C();
        ByteBuffer block = ByteBuffer.allocateDirect(1 << 18);
        try (FileChannel channel = FileChannel.open(file)) {
            while (channel.read(block.clear()) >= 0) {
                checksum.update(block.flip());
            }
        }
        return checksum.getValue() == index.sourceChecksum();
    }

    private static byte[] attached(Path index) {
        try {
            return (byte[]) Files.getAttribute(index, ATTRIBUTE);
        } catch (IOException | UnsupportedOperationException | IllegalArgumentException e) {
            return new byte[0];
        }
    }
}
