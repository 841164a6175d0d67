package org.lzseq.disk;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Where the name of an output leads, once its symbolic links are followed. */
public final class Destination {
    /** Linux gives up after as many. */
    private static final int MOST_LINKS = 40;

    private static final List<Path> DESCRIPTOR_FOLDERS = List.of(Path.of("/dev/fd"), Path.of("/proc/self/fd"));

    private Destination() {}

    /** Returns the file that a name leads to, whether it exists or not, or else the open descriptor that it names. */
    public static Path of(Path name) throws IOException {
        Path path = name.toAbsolutePath();
        for (int links = 0; descriptorNamed(path) < 0 && Files.isSymbolicLink(path); links++) {
            if (links == MOST_LINKS) {
                throw new FileSystemException(name.toString(), null, "too many levels of symbolic links");
            }
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        return path;
    }

    /** Returns the number of the open descriptor that a name leads to, or -1. */
    static int descriptor(Path name) {
        try {
            return descriptorNamed(of(name));
        } catch (IOException e) {
            return -1;
        }
    }

    private static int descriptorNamed(Path absolute) {
        Path path = absolute.normalize();
        String last = String.valueOf(path.getFileName());
        if (path.getParent() != null && DESCRIPTOR_FOLDERS.contains(path.getParent()) && last.matches("\\d{1,9}")) {
            return Integer.parseInt(last);
        }
        return List.of("/dev/stdin", "/dev/stdout", "/dev/stderr").indexOf(path.toString());
    }

    /** Tells whether a name is another for standard output, as {@code /dev/stdout} is. */
    public static boolean isStandardOutput(Path name) {
        return descriptor(name) == 1;
    }

    /** Tells whether a name stands for something other than a file that a rename could replace. */
    public static boolean isStream(Path name) {
        return descriptor(name) >= 0 || (Files.exists(name) && !Files.isRegularFile(name));
    }

    /** Returns the names under which tabix would look for an index of a file: beside a link, and beside its target. */
    public static List<Path> tabixIndexes(Path name) throws IOException {
        return Stream.of(name, of(name))
                .flatMap(file -> Stream.of(Path.of(file + ".tbi"), Path.of(file + ".csi")))
                .toList();
    }
}
