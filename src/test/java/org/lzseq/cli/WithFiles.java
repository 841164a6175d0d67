package org.lzseq.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import htsjdk.samtools.util.BlockCompressedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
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

    /** Returns a minimal .xlsx file with rows of comma-separated cells. Digits make a number. */
    static byte[] sheet(String... rows) throws IOException {
        StringBuilder cells = new StringBuilder();
        for (int row = 0; row < rows.length; row++) {
            cells.append("<row r='" + (row + 1) + "'>");
            char column = 'A';
            for (String cell : rows[row].split(",")) {
                cells.append("<c r='" + column++ + (row + 1)
                        + (cell.matches("\\d+")
                                ? "'><v>" + cell + ".0</v></c>"
                                : "' t='inlineStr'><is><t>" + cell + "</t></is></c>"));
            }
            cells.append("</row>");
        }
        String office = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
        Map<String, String> parts = new TreeMap<>(Map.of(
                "[Content_Types].xml",
                        "<Types><Override PartName='/xl/workbook.xml' ContentType='" + type
                                + "sheet.main+xml'/></Types>",
                "xl/workbook.xml",
                        "<workbook xmlns:r='" + office
                                + "'><sheets><sheet name='s' sheetId='1' r:id='r1'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                        "<Relationships><Relationship Id='r1' Type='" + office
                                + "/worksheet' Target='worksheets/sheet1.xml'/></Relationships>",
                "xl/worksheets/sheet1.xml", "<worksheet><sheetData>" + cells + "</sheetData></worksheet>"));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
