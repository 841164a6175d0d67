package org.lzseq.input;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.lzseq.failure.Failures;

/** Opens the files that users name, where {@code -} is standard input. */
public final class Inputs {
    private Inputs() {}

    public static boolean isStandard(Path path) {
        return path.toString().equals("-");
    }

    public static String name(Path path) {
        return isStandard(path) ? "standard input" : path.toString();
    }

    public static InputStream open(Path path) throws IOException {
        if (isStandard(path)) {
            return new FilterInputStream(System.in) {
                @Override
                public void close() {}
            };
        }
        requireReadable(path);
        try {
            return Files.newInputStream(path);
        } catch (IOException e) {
            throw Failures.reading(path, e);
        }
    }

    /** Checks without opening, which would use up a pipe. */
    public static void requireReadable(Path path) throws IOException {
        if (isStandard(path)) {
            return;
        }
        if (Files.isDirectory(path)) {
            throw new IOException(path + ": this is a folder; name the files in it");
        }
        try {
            path.getFileSystem().provider().checkAccess(path, AccessMode.READ);
        } catch (IOException e) {
            throw Failures.reading(path, e);
        }
    }

    /** Reads paths, one a line. Blank lines and lines that start with {@code #} are passed over. */
    public static List<Path> readList(Path list) throws IOException {
        List<Path> paths = new ArrayList<>();
        try (Lines lines = Lines.open(list, false)) {
            for (String line = lines.readText(); line != null; line = lines.readText()) {
                String path = Cells.unquote(line.strip());
                if (path.indexOf(0) >= 0 || path.startsWith(">")) {
                    throw lines.errorInLast("this is not a path; the list must have one file name a line");
                }
                if (!path.isEmpty() && !path.startsWith("#")) {
                    paths.add(Path.of(path));
                }
            }
            if (paths.isEmpty()) {
                throw new IOException(name(list) + ": the list names no files");
            }
        }
        return paths;
    }
}
