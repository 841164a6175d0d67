package org.lzseq.cli;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.lzseq.HolderConsumer;
import org.lzseq.LzIndex;
import org.lzseq.Query;
import org.lzseq.failure.UsageException;
import org.lzseq.output.Headers;
import org.lzseq.primitive.ByteBuilder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        sortOptions = false,
        header = "List the sequences or files that hold patterns.",
        customSynopsis = "lzseq list SOURCE... (-p PATTERN | -f FILE | --matrix FILE) [OPTIONS]",
        footerHeading = "%nExamples:%n",
        footer = {
            "  lzseq list proteins.fa -f peptides.txt --equate-il",
            "  lzseq list genomes.lzi -p AGAGTTTGATCMTGGCTCAG --by file --counts",
            "  lzseq list proteins.fa -p WWHH | cut -f 3 | lzseq extract proteins.fa -r -"
        })
final class ListCommand extends SearchCommand {
    enum Unit {
        SEQUENCE,
        FILE
    }

    @Option(names = "--counts", order = 20, description = "Add the number of hits.")
    boolean counts;

    @Option(
            names = "--top",
            paramLabel = "K",
            order = 21,
            description = "Only the K with the most hits, with their counts.")
    @Nullable
    Integer top;

    @Option(names = "--by", paramLabel = "UNIT", order = 22, description = "sequence (default) or file.")
    Unit unit = Unit.SEQUENCE;

    @Option(names = "--quick", order = 23, description = "Look only inside single phrases. The list may be incomplete.")
    boolean quick;

    @Option(names = "--max-hits", paramLabel = "N", order = 24, description = "Stop each pattern after N rows.")
    long maxHits = Long.MAX_VALUE;

    @Option(names = "--invert", order = 25, description = "List those that do not hold the pattern.")
    boolean invert;

    @Override
    Query refine(Query query) {
        if (invert && (quick || counts || top != null)) {
            throw new UsageException("--invert lists what has no hits; use it without --quick, --counts and --top");
        }
        if (quick && (counts || top != null)) {
            throw new UsageException("--quick cannot give exact counts; use it without --counts and --top");
        }
        return query.maxHits(maxHits).invert(invert).byFile(unit == Unit.FILE).quick(quick);
    }

    @Override
    void answer(LzIndex index, Query query) throws IOException {
        if (quick) {
            console.warning("--quick looks only inside single phrases, so the list may be incomplete");
        }
        boolean counted = counts || top != null;
        write(out -> {
            ByteBuilder row = new ByteBuilder();
            row.add(Headers.list(unit == Unit.FILE, counted)).add('\n').drainTo(out);
            HolderConsumer rows = (motif, listed, count) -> {
                startRow(row, query.motifs().get(motif))
                        .add(unit == Unit.FILE ? index.fileName(listed) : index.name(listed));
                if (counted) {
                    row.add('\t').number(count);
                }
                row.add('\n').drainTo(out);
            };
            if (top != null) {
                index.listTop(query, top, rows);
            } else if (counts) {
                index.listCounts(query, rows);
            } else {
                index.list(query, rows);
            }
        });
    }
}
