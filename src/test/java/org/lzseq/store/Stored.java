package org.lzseq.store;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.lzseq.disk.LongColumn;
import org.lzseq.disk.Scratch;

/** Writes sections to a file and maps them in chunks of 1 KiB, so that small tests cross chunks. */
public final class Stored {
    /** Writes the sections of a test. */
    public interface Writing {
        void to(IndexFileWriter file) throws IOException;
    }

    private Stored() {}

    static Path file(Path folder, Writing writing) throws IOException {
        Path path = Files.createTempFile(folder, "s", ".lzi");
        try (Scratch scratch = new Scratch(folder);
                OutputStream out = Files.newOutputStream(path)) {
            IndexFileWriter file = new IndexFileWriter(out, scratch);
            writing.to(file);
            file.finish();
        }
        return path;
    }

    public static Sections sections(Path folder, Writing writing) throws IOException {
        try (FileChannel channel = FileChannel.open(file(folder, writing))) {
            return new IndexFile(channel, "s", 10).under("");
        }
    }

    public static LongColumn column(IndexFileWriter file, long... values) throws IOException {
        LongColumn column = new LongColumn(file.scratch());
        for (long value : values) {
            column.add(value);
        }
        return column;
    }
}
