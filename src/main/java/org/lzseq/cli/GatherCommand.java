package org.lzseq.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lzseq.PrimerPair;
import org.lzseq.cli.LocateCommand.Order;
import org.lzseq.failure.UsageException;
import org.lzseq.input.Inputs;
import org.lzseq.shard.GatherOptions;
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
            description = "Uncompressed output of locate, count, list or amplicon, in the order of the shards.")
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

    @Option(
            names = "--best",
            order = 3,
            description = "Keep each pattern's hits with the fewest mismatches or edits in any shard.")
    boolean best;

    @Option(names = "--invert", order = 4, description = "The shards were listed with --invert.")
    boolean invert;

    @Option(
            names = "--cut",
            paramLabel = "NAME",
            order = 5,
            description = "With --invert, by file: a file that goes on in the next shard. Repeat for each cut.")
    List<String> cuts = new ArrayList<>();

    @Option(
            names = "--pairs",
            paramLabel = "FILE",
            order = 6,
            description = "The numbered primer pairs, to name those without a product.")
    @Nullable
    Path pairFile;

    @Override
    List<Path> inputs() {
        return Stream.concat(results.stream(), Stream.ofNullable(pairFile)).toList();
    }

    @Override
    void run() throws IOException {
        if (top != null && top < 1) {
            throw new UsageException("--top must be at least 1");
        }
        if (!cuts.isEmpty() && !invert) {
            throw new UsageException("--cut needs --invert");
        }
        if (pairFile != null && (best || order == Order.POSITION)) {
            throw new UsageException("--pairs is for the output of amplicon, which has neither --best nor --sort");
        }
        for (Path result : results) {
            if (best && (Inputs.isStandard(result) || (Files.exists(result) && !Files.isRegularFile(result)))) {
                throw new UsageException(
                        "--best reads each result twice, so " + Inputs.name(result) + " must be a plain file");
            }
        }
        List<String> pairs = pairFile == null
                ? List.of()
                : PrimerPair.read(pairFile, console).stream()
                        .map(PrimerPair::name)
                        .toList();
        GatherOptions options =
                new GatherOptions(order == Order.POSITION, top == null ? 0 : top, best, invert, cuts, pairs);
        write(out -> {
            try (Gatherer gatherer = new Gatherer(options, out, console::warning)) {
                gatherer.gather(results);
            }
        });
    }
}
