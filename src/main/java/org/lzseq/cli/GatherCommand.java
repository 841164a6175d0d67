package org.lzseq.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lzseq.cli.LocateCommand.Order;
import org.lzseq.failure.UsageException;
import org.lzseq.shard.Gatherer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        sortOptions = false,
        header = "Join the results of shards into those of one index.",
        customSynopsis = "lzseq gather RESULT... [OPTIONS]",
        footerHeading = "%nExample:%n",
        footer = {
            "  lzseq gather 1.tsv 2.tsv 3.tsv --top 5",
            "",
            "The shards must have been searched alike, with patterns from 'lzseq number'.",
            "With --by file, a file that was cut must have the same name in each of its shards."
        })
final class GatherCommand extends Subcommand {
    @Parameters(
            paramLabel = "RESULT",
            arity = "1..*",
            description = "Uncompressed output of locate, count or list, in the order of the shards.")
    List<Path> results = new ArrayList<>();

    @Option(
            names = "--sort",
            paramLabel = "ORDER",
            order = 1,
            description = "pattern (default) or position, as locate was given.")
    Order order = Order.PATTERN;

    @Option(
            names = "--top",
            paramLabel = "K",
            order = 2,
            description = "Keep the K with the most hits. List the shards with --counts or, by sequence, --top K.")
    @Nullable
    Integer top;

    @Override
    List<Path> inputs() {
        return results;
    }

    @Override
    void run() throws IOException {
        if (top != null && top < 1) {
            throw new UsageException("--top must be at least 1");
        }
        write(out -> {
            try (Gatherer gatherer = new Gatherer(out)) {
                gatherer.gather(results, order == Order.POSITION, top == null ? 0 : top);
            }
        });
    }
}
