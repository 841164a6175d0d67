package org.lzseq.cli;

import java.io.IOException;
import org.lzseq.LzIndex;
import org.lzseq.Query;
import org.lzseq.output.Headers;
import org.lzseq.primitive.ByteBuilder;
import picocli.CommandLine.Command;

@Command(
        sortOptions = false,
        header = "Count the hits of patterns.",
        customSynopsis = "lzseq count SOURCE... (-p PATTERN | -f FILE | --matrix FILE) [OPTIONS]",
        footerHeading = "%nExample:%n",
        footer = {
            "  lzseq count genome.fa -f primers.csv -m 1",
            "",
            "Both strands count unless -P is given, so a palindrome counts twice."
        })
final class CountCommand extends SearchCommand {
    @Override
    Query refine(Query query) {
        return query;
    }

    @Override
    void answer(LzIndex index, Query query) throws IOException {
        write(out -> {
            long[] counts = index.count(query);
            ByteBuilder row = new ByteBuilder();
            row.add(Headers.COUNTS).add('\n').drainTo(out);
            for (int motif = 0; motif < counts.length; motif++) {
                startRow(row, query.motifs().get(motif))
                        .number(counts[motif])
                        .add('\n')
                        .drainTo(out);
            }
        });
    }
}
