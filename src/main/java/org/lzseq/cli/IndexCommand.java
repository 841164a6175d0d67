package org.lzseq.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lzseq.Alphabet;
import org.lzseq.IndexBuilder;
import org.lzseq.IndexInfo;
import org.lzseq.LzIndex;
import org.lzseq.build.BuildOptions;
import org.lzseq.disk.Destination;
import org.lzseq.failure.UsageException;
import org.lzseq.index.layout.Layouts;
import org.lzseq.input.Inputs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        sortOptions = false,
        header = "Build an index of FASTA, FASTQ, SAM or BAM files.",
        customSynopsis = "lzseq index FILE... [-o OUT] [OPTIONS]",
        footerHeading = "%nExamples:%n",
        footer = {
            "  lzseq index genome.fa.gz                  writes genome.fa.gz.lzi",
            "  lzseq index *.fna -o all.lzi --listing --max-memory 1g",
            "",
            "The index replaces the sequences and their headers, but keeps no qualities."
        })
final class IndexCommand extends BuildingCommand {
    @Parameters(paramLabel = "FILE", description = "Sequence files, plain or compressed; - is standard input.")
    List<Path> files = new ArrayList<>();

    @Option(
            names = {"-X", "--files-from"},
            paramLabel = "LIST",
            order = 1,
            description = "Also index the files named here, one a line.")
    @Nullable
    Path list;

    @Option(
            names = "--layout",
            paramLabel = "NAME",
            order = 2,
            description = {
                "fast (default), balanced or small: about 1.3, 0.75 and 0.5 bytes a base.",
                "By their own names: original, scheme2, scheme3, scheme4, phi, xbw."
            })
    String layout = "fast";

    @Option(
            names = "--text",
            order = 2,
            description = "Keep the packed text, for quick scans (default for the fast layout).")
    boolean text;

    @Option(names = "--no-text", order = 2, description = "Make a pure self-index (default for the other layouts).")
    boolean noText;

    @Option(names = "--alphabet", paramLabel = "KIND", order = 3, description = "auto (default), dna, rna or protein.")
    String alphabet = "auto";

    @Option(
            names = "--circular",
            paramLabel = "NAME|all",
            order = 4,
            description = "Let hits cross the origin of this record. May be repeated.")
    List<String> circular = new ArrayList<>();

    @Option(
            names = "--fm",
            order = 5,
            description = "Add an FM-index, about 0.9 bytes a base, for batches of rare patterns and mismatches.")
    boolean fm;

    @Option(names = "--listing", order = 5, description = "Add the sections that speed up 'list' for common patterns.")
    boolean listing;

    @Option(
            names = "--drop-rmq",
            paramLabel = "N",
            order = 6,
            description = "With --listing, save space on the N lowest levels (default: ${DEFAULT-VALUE}).")
    int plainLevels = BuildOptions.DEFAULT_PLAIN_LEVELS;

    @Option(
            names = "--range",
            order = 7,
            description = "Add the range structure, which bounds the time of the worst patterns.")
    boolean range;

    @Option(
            names = "--sample",
            paramLabel = "N",
            order = 8,
            description =
                    "Sample rate of scheme3, scheme4, phi and xbw; higher is smaller and slower (default: ${DEFAULT-VALUE}).")
    int sample = Layouts.DEFAULT_SAMPLE;

    @Override
    List<Path> inputs() {
        return Stream.concat(files.stream(), Stream.ofNullable(list)).toList();
    }

    @Override
    void run() throws IOException {
        IndexBuilder builder = builder()
                .layout(layout)
                .sample(sample)
                .fm(fm)
                .range(range)
                .listing(listing)
                .dropRmq(plainLevels);
        if (text && noText) {
            throw new UsageException("give --text or --no-text, not both");
        }
        if (text || noText) {
            builder.text(text);
        }
        circular.forEach(builder::circular);
        switch (alphabet.toLowerCase(Locale.ROOT)) {
            case "auto" -> {}
            case "dna", "rna", "protein" -> builder.alphabet(Alphabet.valueOf(alphabet.toUpperCase(Locale.ROOT)));
            default -> throw new UsageException("--alphabet must be auto, dna, rna or protein, not '" + alphabet + "'");
        }
        List<Path> all = new ArrayList<>(files);
        if (list != null) {
            all.addAll(Inputs.readList(list));
        }
        if (all.isEmpty()) {
            throw new UsageException("name a sequence file to index; see 'lzseq index --help'");
        }
        if (output == null
                && (Inputs.isStandard(all.get(0))
                        || (Destination.isStream(all.get(0)) && !Files.isDirectory(all.get(0))))) {
            throw new UsageException("an index of a pipe needs a name; give one with -o");
        }
        Inputs.requireReadable(all.get(0));
        Path target = output == null ? Path.of(all.get(0) + ".lzi") : output;
        boolean piped = output != null && !writesFile();
        long bytes = piped ? builder.build(all, standardOutput) : builder.build(all, target);
        String content = "";
        if (!piped && !Destination.isStream(target)) {
            IndexInfo info = LzIndex.open(target).info().get(0);
            content = ", " + info.residues() + " residues of "
                    + info.alphabet().toString().replace("PROTEIN", "protein") + " in " + info.records()
                    + (info.records() == 1 ? " record" : " records")
                    + (info.parts() == 1 ? "" : " and " + info.parts() + " parts");
        }
        console.note("wrote " + (piped ? "the index" : target) + " (" + Sizes.format(bytes) + content + ") in "
                + console.usage());
    }
}
