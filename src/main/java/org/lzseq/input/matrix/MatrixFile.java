package org.lzseq.input.matrix;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.lzseq.input.Cells;
import org.lzseq.input.Inputs;
import org.lzseq.input.Lines;

/** Reads the matrices of a MEME, JASPAR, TRANSFAC or HOMER file, or of bare tables. The content tells the format. */
public final class MatrixFile {
    /** How many lines may come before one that tells the format. */
    private static final int LONGEST_PREAMBLE = 500;

    private MatrixFile() {}

    /** Returns at least one matrix, in the order of the file. */
    public static List<CountMatrix> read(Path file, Consumer<String> warnings) throws IOException {
        try (Lines lines = Lines.open(file, false)) {
            MatrixText text = new MatrixText(lines, stem(file), warnings);
            readAnyFormat(text);
            if (text.matrices.isEmpty()) {
                throw lines.errorInFile("the file holds no matrices");
            }
            return List.copyOf(text.matrices);
        }
    }

    /** Tells whether the numbers of a position would be read as probabilities. */
    public static boolean sumsToOne(double[] column) {
        return MatrixText.sumsToOne(column);
    }

    private static void readAnyFormat(MatrixText text) throws IOException {
        for (int i = 0; i < LONGEST_PREAMBLE; i++) {
            Line line = text.peek(i);
            if (line == null || line.isHeader() || line.isRow()) {
                break;
            }
            if (MemeFormat.isMarkedBy(line)) {
                new MemeFormat(text).read();
                return;
            }
            if (TransfacFormat.isMarkedBy(line)) {
                new TransfacFormat(text).read();
                return;
            }
        }
        new TableFormat(text).read();
    }

    /** Returns the file's name without its endings, but with a version such as that of {@code MA0139.1.pfm}. */
    private static String stem(Path file) {
        Path name = file.getFileName();
        return name == null || Inputs.isStandard(file) || file.startsWith("/dev") || file.startsWith("/proc")
                ? "matrix"
                : name.toString()
                        .replaceFirst("(?<=.)(\\.(gz|bgz|bz2|xz|zst))?$", "")
                        .replaceFirst("(?<=.)\\.[A-Za-z]+$", "");
    }

    /** Tells whether the start of a file, which may end within a line, shows matrices and cannot be patterns. */
    public static boolean looksLikeOne(String head) {
        List<Line> lines = head.replace("\u00ef\u00bb\u00bf", "")
                .lines()
                .filter(line -> !Cells.isBlankOrComment(line))
                .map(line -> new Line(0, line, false))
                .toList();
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            boolean rowFollows = i + 1 < lines.size() && lines.get(i + 1).isRow();
            if (isSignature(line)
                    || (rowFollows
                            && line.heading().length() > 0
                            && line.cell(0).matches("P[0O]"))) {
                return true;
            }
        }
        return isAllTables(lines);
    }

    private static boolean isSignature(Line line) {
        return switch (line.cell(0)) {
            case "MEME" -> line.text.matches("MEME version [\\d.]+( \\(Release.*)?");
            case "letter-probability" -> line.cell(1).equals("matrix");
            case "VV" -> line.text.contains("TRANSFAC MATRIX");
            case "AC" -> line.text.matches("AC {1,2}MA?\\d{4,5}(\\.\\d+)?");
            default -> false;
        };
    }

    /** A table of patterns may have some rows of numbers, or a one-letter pattern, but it has other rows too. */
    private static boolean isAllTables(List<Line> lines) {
        int rows = 0;
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            boolean ofBase = line.isLettered() && "ACGTUacgtu".contains(line.cell(0)) && line.hasOnlyNumbersFrom(1);
            boolean bracketed = line.isLettered() && line.text.contains("[") && line.hasOnlyNumbersFrom(1);
            boolean name =
                    line.size() == 1 && i + 1 < lines.size() && lines.get(i + 1).hasOnlyNumbersFrom(0);
            boolean above = i == 0
                    || name
                    || line.isHeader()
                    || TableFormat.isKeyed(line)
                    || !line.heading().isEmpty();
            boolean cutShort = i == lines.size() - 1
                    && (line.isLettered() || !Double.isNaN(line.value(0)) || (rows > 3 && line.size() == 1));
            if (ofBase || bracketed || line.hasOnlyNumbersFrom(0)) {
                rows++;
            } else if (!above && !cutShort) {
                return false;
            }
        }
        // One row is enough under a header, where FASTA would have letters.
        return rows > 1 || (rows == 1 && lines.get(0).isHeader());
    }
}
