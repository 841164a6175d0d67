package org.lzseq.input.matrix;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lzseq.input.Lines;

/** Reads the matrices of a MEME file. */
public final class MatrixFile {
    private static final Pattern SITES = Pattern.compile("nsites= *(\\d+)");

    private MatrixFile() {}

    public static List<CountMatrix> read(Path file, Consumer<String> warnings) throws IOException {
        List<CountMatrix> matrices = new ArrayList<>();
        try (Lines lines = Lines.open(file, false)) {
            String[] names = {"", ""};
            for (String line = lines.readText(); line != null; line = lines.readText()) {
                if (line.startsWith("MOTIF ")) {
                    names = line.strip().split("\\s+");
                } else if (line.startsWith("letter-probability matrix")) {
                    Matcher given = SITES.matcher(line);
                    double sites = given.find() ? Double.parseDouble(given.group(1)) : 20;
                    List<double[]> columns = new ArrayList<>();
                    while (Character.isDigit(lines.skipToContent())) {
                        columns.add(
                                Arrays.stream(String.valueOf(lines.readText()).split("\\s+"))
                                        .mapToDouble(word -> Double.parseDouble(word) * sites)
                                        .toArray());
                    }
                    matrices.add(new CountMatrix(
                            names[1], names.length > 2 ? names[2] : "", columns.toArray(double[][]::new)));
                }
            }
            if (matrices.isEmpty()) {
                throw lines.errorInFile("the file holds no matrices");
            }
        }
        return matrices;
    }

    /** Tells whether the start of a file shows that it holds matrices. */
    public static boolean looksLikeOne(String head) {
        return head.contains("MEME version");
    }
}
