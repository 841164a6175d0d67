package org.lzseq.disk;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.lzseq.failure.Failures;
import org.lzseq.failure.Setting;

/**
 * A file written under a name of its own beside its target, and renamed by {@link #commit} once it is on the disk.
 * Closing without a commit, SIGINT and SIGTERM remove it. It takes over the permissions of the file that it replaces. A
 * pipe or a device cannot be replaced and is written directly.
 */
public final class AtomicFile extends OutputStream {
    private static final Set<Path> UNFINISHED = new HashSet<>();
    private static boolean exiting;

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(AtomicFile::removeUnfinished));
    }

    private final Path name;
    private final Path target;
    private final @Nullable Path partial;
    private final FileChannel channel;

    /** Standard output and error belong to the process, and stay open. */
    private final boolean borrowed;

    public AtomicFile(Path name) throws IOException {
        this.name = name;
        int descriptor = Destination.descriptor(name);
        borrowed = descriptor == 1 || descriptor == 2;
        try {
            if (Destination.isStream(name)) {
                target = name;
                partial = null;
                // Opened anew, a redirected file would get a second offset, and the shell would write over our bytes.
                channel = borrowed
                        ? new FileOutputStream(descriptor == 1 ? FileDescriptor.out : FileDescriptor.err).getChannel()
                        : FileChannel.open(name, WRITE, APPEND);
            } else {
                target = Destination.of(name);
                String tag = Long.toHexString(ThreadLocalRandom.current().nextLong());
                partial = target.resolveSibling(".lzseq" + tag + ".part");
                channel = create(partial, replaced(target));
            }
        } catch (IOException e) {
            throw new IOException(
                    Failures.writing(name, e).getMessage() + "; choose another place with " + Setting.OUTPUT, e);
        }
    }

    /** Returns the attributes of the file that is to be replaced, if there is one. A read-only file is refused. */
    private static @Nullable PosixFileAttributes replaced(Path target) throws IOException {
        if (!Files.exists(target)) {
            return null;
        }
        PosixFileAttributeView view = Files.getFileAttributeView(target, PosixFileAttributeView.class);
        PosixFileAttributes old = view == null ? null : view.readAttributes();
        // Root may write anything, but a file that nobody may write is meant to be kept.
        if (!Files.isWritable(target)
                || (old != null
                        && !PosixFilePermissions.toString(old.permissions()).contains("w"))) {
            throw new IOException("the file is read-only");
        }
        return old;
    }

    /** Refuses an output that is the same file as an input, under whatever name. */
    public static void requireDistinct(Path output, Iterable<Path> inputs) throws IOException {
        for (Path input : inputs) {
            Path read = input.toString().equals("-") ? Path.of("/dev/stdin") : input;
            if (Files.isRegularFile(output) && Files.exists(read) && Files.isSameFile(output, read)) {
                throw new IOException(
                        output + ": the output would overwrite the input " + input + "; choose another name");
            }
        }
    }

    private static FileChannel create(Path partial, @Nullable PosixFileAttributes old) throws IOException {
        synchronized (UNFINISHED) {
            if (exiting) {
                throw new IOException("interrupted");
            }
            // The successor of a private file must not be readable even for a moment.
            FileChannel created = old == null
                    ? FileChannel.open(partial, CREATE_NEW, WRITE)
                    : FileChannel.open(
                            partial,
                            Set.of(CREATE_NEW, WRITE),
                            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
            UNFINISHED.add(partial);
            if (old != null) {
                inherit(Files.getFileAttributeView(partial, PosixFileAttributeView.class), old);
            }
            return created;
        }
    }

    private static void inherit(PosixFileAttributeView file, PosixFileAttributes old) {
        try {
            file.setPermissions(old.permissions());
            file.setGroup(old.group());
            file.setOwner(old.owner());
        } catch (IOException e) {
            // Each step needs more rights than the one before, and some file systems keep none of this.
        }
    }

    private static void removeUnfinished() {
        synchronized (UNFINISHED) {
            exiting = true;
            UNFINISHED.forEach(path -> path.toFile().delete());
        }
    }

    /** Returns where the bytes are until the commit. */
    public Path location() {
        return partial == null ? target : partial;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
        ByteBuffer source = ByteBuffer.wrap(bytes, from, length);
        try {
            while (source.hasRemaining()) {
                channel.write(source);
            }
        } catch (IOException e) {
            throw Failures.writing(name, e);
        }
    }

    public void commit() throws IOException {
        commit(List.of());
    }

    /** Commits, but first removes files that describe the old content and must never stand beside the new. */
    public void commit(List<Path> outdated) throws IOException {
        if (partial == null) {
            close();
            return;
        }
        try {
            channel.force(true);
            channel.close();
        } catch (IOException e) {
            throw Failures.writing(name, e);
        }
        for (Path file : outdated) {
            try {
                Files.deleteIfExists(file);
            } catch (IOException e) {
                throw new IOException(
                        file + ": would not fit the new " + name + ", and cannot be removed: " + Failures.reason(e), e);
            }
        }
        try {
            Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw Failures.writing(name, e);
        }
        syncFolder();
    }

    private void syncFolder() {
        try (FileChannel folder = FileChannel.open(target.resolveSibling("."))) {
            folder.force(true);
        } catch (IOException e) {
            // Not every folder can be read or synced. A crash may then bring back the old file, but whole.
        }
    }

    @Override
    public void close() throws IOException {
        if (!borrowed) {
            channel.close();
        }
        if (partial != null) {
            Files.deleteIfExists(partial);
            synchronized (UNFINISHED) {
                UNFINISHED.remove(partial);
            }
        }
    }
}
