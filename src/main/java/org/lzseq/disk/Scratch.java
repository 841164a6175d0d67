package org.lzseq.disk;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.lzseq.failure.Failures;
import org.lzseq.failure.Setting;

/** Temporary files in one folder. Each loses its name as it is opened, so not even a kill leaves one behind. */
public final class Scratch implements Closeable {
    private final Path folder;
    private final Set<FileChannel> open = ConcurrentHashMap.newKeySet();

    public Scratch(Path folder) {
        this.folder = folder;
    }

    /** Returns {@code $TMPDIR}, which schedulers point at local disk, or else Java's temporary folder. */
    public static Path systemFolder() {
        String chosen = System.getenv("TMPDIR");
        return Path.of(chosen == null || chosen.isEmpty() ? System.getProperty("java.io.tmpdir") : chosen);
    }

    /** Returns another set of files in the same folder, to be closed on its own. */
    public Scratch sibling() {
        return new Scratch(folder);
    }

    public Spill newSpill() {
        return new Spill(this);
    }

    public FileChannel newFile() throws IOException {
        try {
            FileChannel file =
                    FileChannel.open(Files.createTempFile(folder, ".lzseq", ".tmp"), READ, WRITE, DELETE_ON_CLOSE);
            open.add(file);
            return file;
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Returns a stream into one of these files, whose errors name the folder. */
    public OutputStream writerOf(FileChannel file) {
        return new FilterOutputStream(Channels.newOutputStream(file)) {
            @Override
            public void write(byte[] bytes, int from, int length) throws IOException {
                try {
                    out.write(bytes, from, length);
                } catch (IOException e) {
                    throw failure(e);
                }
            }
        };
    }

    void release(FileChannel file) throws IOException {
        open.remove(file);
        file.close();
    }

    IOException failure(IOException cause) {
        return new IOException(
                folder + ": cannot keep temporary files here: " + Failures.reason(cause)
                        + "; choose another folder with " + Setting.TEMPORARY_FOLDER,
                cause);
    }

    @Override
    public void close() throws IOException {
        for (FileChannel file : open) {
            release(file);
        }
    }
}
