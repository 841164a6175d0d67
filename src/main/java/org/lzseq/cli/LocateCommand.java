package org.lzseq.cli;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.lzseq.LzIndex;
import org.lzseq.Query;
import org.lzseq.disk.Destination;
import org.lzseq.failure.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        sortOptions = false,
        header = "Find where patterns occur.",
        customSynopsis = "lzseq locate SOURCE... (-p PATTERN | -f FILE | --matrix FILE) [OPTIONS]",
        footerHeading = "%nExamples:%n",
        footer = {
            "  lzseq locate genome.fa -p GAATTC,GGATCC --context 10",
            "  lzseq locate genome.fa -f guides.tsv -m 2 --exact-end 3",
            "  lzseq locate genome.fa -p TGASTCA --bed --sort position -o hits.bed.gz",
            "",
            "The table counts from 1 and includes the end; BED counts from 0 and does not.",
            "Positions are on the forward strand. A palindrome gives one hit on each strand."
        })
final class LocateCommand extends SearchCommand {
    enum Order {
        PATTERN,
        POSITION
    }

    @Option(names = "--bed", order = 20, description = "Write BED6, with the errors, or -10 log10 p, as the score.")
    boolean bed;

    @Option(names = "--context", paramLabel = "N", order = 21, description = "Add the N residues on each side.")
    @Nullable
    Integer context;

    @Option(names = "--max-hits", paramLabel = "N", order = 22, description = "Stop each pattern after N hits.")
    long maxHits = Long.MAX_VALUE;

    @Option(
            names = "--sort",
            paramLabel = "ORDER",
            order = 23,
            description = "pattern (default) or position. Sorted BED named *.gz gets a tabix index.")
    Order order = Order.PATTERN;

    @Option(
            names = "--best",
            order = 24,
            description = "Keep only each pattern's hits with the fewest mismatches or edits.")
    boolean best;

    @Override
    Query refine(Query query) {
        if (context != null && (bed || context < 0)) {
            throw new UsageException(
                    bed
                            ? "BED has no place for --context; pipe it to 'lzseq extract --flank'"
                            : "--context must be at least 0");
        }
        return query.maxHits(maxHits).best(best).sortByPosition(order == Order.POSITION);
    }

    @Override
    void answer(LzIndex index, Query query) throws IOException {
        if (!bed) {
            write(out -> index.writeTable(query, rules.mismatches != null, context == null ? -1 : context, out));
        } else if (order == Order.POSITION && output != null && compresses() && !Destination.isStream(output)) {
            index.writeTabixBed(query, output, console);
        } else {
            write(out -> index.writeBed(query, out));
        }
    }
}
