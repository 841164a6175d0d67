package org.lzseq.disk;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.lzseq.failure.Failures;
import org.lzseq.failure.Setting;

/**
 * A file written under a name of its own beside its target, and renamed by {@link #commit}. Closing without a commit,
 * SIGINT and SIGTERM remove it. A pipe or a device cannot be replaced and is written directly.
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

    public AtomicFile(Path name) throws IOException {
        this.name = name;
        try {
            if (isStream(name)) {
                target = name;
                partial = null;
                channel = FileChannel.open(name, WRITE, APPEND);
            } else {
                target = Files.exists(name) ? name.toRealPath() : name.toAbsolutePath();
                String tag = Long.toHexString(ThreadLocalRandom.current().nextLong());
                partial = target.resolveSibling(".lzseq" + tag + ".part");
                channel = create(partial);
            }
        } catch (IOException e) {
            throw new IOException(
                    Failures.writing(name, e).getMessage() + "; choose another place with " + Setting.OUTPUT, e);
        }
    }

    /** Tells whether a name stands for something other than a file that a rename could replace. */
    public static boolean isStream(Path name) {
        Path absolute = name.toAbsolutePath();
        return absolute.startsWith("/dev/stdout")
                || absolute.startsWith("/dev/stderr")
                || absolute.startsWith("/dev/fd")
                || (Files.exists(name) && !Files.isRegularFile(name));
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

    private static FileChannel create(Path partial) throws IOException {
        synchronized (UNFINISHED) {
            if (exiting) {
                throw new IOException("interrupted");
            }
            FileChannel created = FileChannel.open(partial, CREATE_NEW, WRITE);
            UNFINISHED.add(partial);
            return created;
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
        try {
            channel.close();
            if (partial != null) {
                Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            throw Failures.writing(name, e);
        }
    }

    @Override
    public void close() throws IOException {
        channel.close();
        if (partial != null) {
            Files.deleteIfExists(partial);
            synchronized (UNFINISHED) {
                UNFINISHED.remove(partial);
            }
        }
    }
}
