package org.lzseq.cli;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lzseq.Query;
import org.lzseq.failure.UsageException;
import org.lzseq.primitive.Names;
import picocli.CommandLine.Option;

/** The options that search with weight matrices. */
final class MatrixOptions {
    @Option(
            names = "--matrix",
            paramLabel = "FILE",
            order = 16,
            description = "MEME, JASPAR, TRANSFAC, HOMER or a table, in place of -p and -f.")
    @Nullable
    Path file;

    @Option(
            names = "--pvalue",
            paramLabel = "P",
            order = 17,
            description = "The highest p-value of a hit (default: 1e-4).")
    @Nullable
    Double pValue;

    @Option(
            names = "--min-score",
            paramLabel = "BITS",
            order = 18,
            description = "The lowest score of a hit, in place of --pvalue.")
    @Nullable
    Double minScore;

    @Option(
            names = "--background",
            paramLabel = "B",
            order = 19,
            description = "uniform (default), index for the collection's own, or shares, as in 3,2,2,3.")
    @Nullable
    String background;

    Query applyTo(Query patterns) {
        if (file == null && (pValue != null || minScore != null || background != null)) {
            throw new UsageException("--pvalue, --min-score and --background need --matrix");
        }
        Query query = pValue == null ? patterns : patterns.pValue(pValue);
        query = minScore == null ? query : query.minScore(minScore);
        if (background == null || background.equalsIgnoreCase("uniform")) {
            return query;
        }
        return background.equalsIgnoreCase("index")
                ? query.backgroundOfIndex()
                : query.background(frequencies(background));
    }

    private static double[] frequencies(String list) {
        try {
            return Stream.of(list.split(",", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
        } catch (NumberFormatException e) {
            throw new UsageException("--background takes uniform, index, or frequencies such as 0.3,0.2,0.2,0.3, not "
                    + Names.quote(list));
        }
    }
}
