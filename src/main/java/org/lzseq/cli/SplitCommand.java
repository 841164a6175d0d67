package org.lzseq.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lzseq.failure.UsageException;
import org.lzseq.input.Inputs;
import org.lzseq.input.ReadOptions;
import org.lzseq.sequence.SequenceType;
import org.lzseq.shard.Splitter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        sortOptions = false,
        header = "Cut a collection into shards, to index on several machines.",
        customSynopsis = "lzseq split FILE... --size N -d FOLDER [OPTIONS]",
        footerHeading = "%nExample:%n",
        footer = {
            "  lzseq split proteins.fa --size 50000 -d shards -o shards.tsv",
            "",
            "The table has a row for each piece: its shard, its name in FOLDER, the number of the FILE it",
            "came from, and the --alphabet and --circular to index it with. See also number and gather."
        })
final class SplitCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "The sequence files of the collection, in order.")
    List<Path> files = new ArrayList<>();

    @Option(
            names = "--size",
            paramLabel = "N",
            required = true,
            order = 1,
            description = "End a shard with the record that brings it to N residues.")
    long size;

    @Option(
            names = {"-d", "--folder"},
            paramLabel = "FOLDER",
            required = true,
            order = 2,
            description = "A new or empty folder for the pieces, which are FASTA.")
    Path folder = Path.of("");

    @Option(
            names = "--alphabet",
            paramLabel = "KIND",
            order = 3,
            description = "dna, rna or protein (default: detect).")
    @Nullable
    SequenceType alphabet;

    @Option(
            names = "--circular",
            paramLabel = "NAME|all",
            order = 4,
            description = "Note which pieces hold this record. May be repeated.")
    List<String> circular = new ArrayList<>();

    @Option(names = "--mate-suffixes", order = 5, description = BuildingCommand.MATE_SUFFIXES)
    boolean mateSuffixes;

    @Option(
            names = "--background",
            order = 6,
            description =
                    "Add a column with the whole collection's letter counts, to give each shard in place of '--background index'.")
    boolean background;

    @Override
    List<Path> inputs() {
        return files;
    }

    @Override
    void run() throws IOException {
        if (size < 1) {
            throw new UsageException("--size must be at least 1");
        }
        for (Path file : files) {
            Inputs.requireReadable(file);
        }
        if (Files.exists(folder) && !isEmptyFolder()) {
            throw new IOException(folder + ": not an empty folder; name a new one, so that no old piece is left in it");
        }
        Files.createDirectories(folder);
        try (Splitter splitter = new Splitter(folder, size, circular)) {
            SequenceType residues = splitter.split(files, new ReadOptions(alphabet, mateSuffixes, console::warning));
            write(out -> splitter.writeTable(residues, background, out));
        }
    }

    private boolean isEmptyFolder() throws IOException {
        if (!Files.isDirectory(folder)) {
            return false;
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.findAny().isEmpty();
        }
    }
}
