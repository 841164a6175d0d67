package org.lzseq.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import htsjdk.samtools.util.BlockCompressedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.io.TempDir;

/** A test with a folder of its own. */
abstract class WithFiles {
    @TempDir
    Path folder;

    /** Writes one byte a character. */
    Path file(String name, String content) throws IOException {
        return file(name, content.getBytes(ISO_8859_1));
    }

    Path file(String name, byte[] content) throws IOException {
        return Files.write(folder.resolve(name), content);
    }

    Path indexed(String fasta, Object... options) throws IOException {
        Path index = Files.createTempFile(folder, "i", ".lzi");
        Run.of(Stream.concat(Stream.of("index", file("indexed.fa", fasta), "-o", index), Stream.of(options))
                        .toArray())
                .out();
        return index;
    }

    List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(path -> path.getFileName().toString()).sorted().toList();
        }
    }

    /** Compresses with gzip, bgzf, bzip2, xz or zstd. */
    static byte[] compress(String kind, String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = kind.equals("bgzf")
                ? new BlockCompressedOutputStream(bytes, (Path) null)
                : new CompressorStreamFactory()
                        .createCompressorOutputStream(kind.equals("gzip") ? "gz" : kind, bytes)) {
            out.write(text.getBytes(ISO_8859_1));
        }
        return bytes.toByteArray();
    }
}
