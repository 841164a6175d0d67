package org.lzseq.cli;

import java.io.IOException;
import java.util.stream.Collectors;
import org.lzseq.LzIndex;
import org.lzseq.Query;
import org.lzseq.failure.UsageException;
import picocli.CommandLine.Command;

@Command(
        sortOptions = false,
        header = "Write one self-contained HTML page about the hits.",
        customSynopsis = "lzseq report SOURCE... (-p PATTERN | -f FILE | --matrix FILE) -o OUT.html [OPTIONS]",
        footerHeading = "%nExample:%n",
        footer = {
            "  lzseq report genome.fa -p GAATTC,TGASTCA -o report.html",
            "",
            "The counts are exact. Plots and examples cover the most-hit patterns and records."
        })
final class ReportCommand extends SearchCommand {
    private static final int MOST_NAMED = 3;

    @Override
    Query refine(Query query) {
        if (output == null) {
            throw new UsageException("name the page with -o, as in -o report.html");
        }
        return query;
    }

    @Override
    void answer(LzIndex index, Query query) throws IOException {
        String title = sources.stream()
                        .limit(MOST_NAMED)
                        .map(source -> String.valueOf(source.getFileName()))
                        .collect(Collectors.joining(", "))
                + (sources.size() > MOST_NAMED ? " and " + (sources.size() - MOST_NAMED) + " more" : "");
        write(out -> index.writeReport(query, title, out));
    }
}
