package org.lzseq.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lzseq.Amplifier;
import org.lzseq.LzIndex;
import org.lzseq.PrimerPair;
import org.lzseq.failure.UsageException;
import org.lzseq.input.table.PairFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        sortOptions = false,
        header = "Find what primer pairs amplify.",
        customSynopsis = "lzseq amplicon SOURCE... (-F PRIMER -R PRIMER | -f FILE) [OPTIONS]",
        footerHeading = "%nExamples:%n",
        footer = {
            "  lzseq amplicon genome.fa -F GTGYCAGCMGCCGCGGTAA -R GGACTACNVGGGTWTCTAAT -m 2 --exact-end 3",
            "  lzseq amplicon genomes.lzi -f primer.bed --counts --by file",
            "",
            "Every product is reported, nested ones and those of one primer alone too."
        })
final class AmpliconCommand extends BuildingCommand {
    @Parameters(
            paramLabel = "SOURCE",
            arity = "1..*",
            description = "Indexes or sequence files, searched as one collection.")
    List<Path> sources = new ArrayList<>();

    @Option(
            names = {"-F", "--forward"},
            paramLabel = "PRIMER",
            order = 1,
            description = "The forward primer, from its 5' end.")
    @Nullable
    String forward;

    @Option(
            names = {"-R", "--reverse"},
            paramLabel = "PRIMER",
            order = 2,
            description = "The reverse primer, from its 5' end.")
    @Nullable
    String reverse;

    @Option(
            names = {"-f", "--primer-file"},
            paramLabel = "FILE",
            order = 3,
            description = "A table of pairs, an ARTIC primer.bed, or primers named x_F and x_R.")
    @Nullable
    Path pairFile;

    @Option(
            names = {"-m", "--max-mismatch"},
            paramLabel = "K",
            order = 4,
            description = "Allow up to K substitutions in each primer.")
    int mismatches;

    @Option(
            names = "--exact-end",
            paramLabel = "N",
            order = 5,
            description = "Allow no mismatch in the N bases at a 3' end.")
    int exactEnd;

    @Option(
            names = "--min-length",
            paramLabel = "N",
            order = 6,
            description = "The shortest product, primers included.")
    int minLength;

    @Option(names = "--max-length", paramLabel = "N", order = 7, description = "The longest product (default: 4000).")
    @Nullable
    Integer maxLength;

    @Option(names = "--bed", order = 20, description = "Write BED6, with the mismatches of both primers as the score.")
    boolean bed;

    @Option(names = "--fasta", order = 21, description = "Write each product as its strand reads.")
    boolean fasta;

    @Option(names = "--trim", order = 22, description = "With --fasta, leave the primers off.")
    boolean trim;

    @Option(names = "--counts", order = 23, description = "Write the number of each pair's products.")
    boolean counts;

    @Option(
            names = "--by",
            paramLabel = "UNIT",
            order = 24,
            description = "With --counts, count by sequence or by file.")
    ListCommand.@Nullable Unit unit;

    @Override
    NavigableMap<Integer, String> headings() {
        NavigableMap<Integer, String> headings = super.headings();
        headings.putAll(Map.of(0, "Primers", 20, "Results", 70, "Seldom needed"));
        return headings;
    }

    @Override
    List<Path> inputs() {
        return Stream.concat(withIndexes(sources).stream(), Stream.ofNullable(pairFile))
                .toList();
    }

    @Override
    void run() throws IOException {
        if (Stream.of(bed, fasta, counts).filter(given -> given).count() > 1) {
            throw new UsageException("give only one of --bed, --fasta and --counts");
        }
        if ((trim && !fasta) || (unit != null && !counts)) {
            throw new UsageException(trim && !fasta ? "--trim needs --fasta" : "--by needs --counts");
        }
        List<PrimerPair> pairs = pairs();
        Amplifier amplifier = new Amplifier(LzIndex.openOrBuild(sources, builder()), pairs)
                .mismatches(mismatches)
                .exactEnd(exactEnd)
                .minLength(minLength)
                .threads(threads)
                .listener(console);
        if (maxLength != null) {
            amplifier.maxLength(maxLength);
        }
        if (temporaryFolder != null) {
            amplifier.temporaryFolder(temporaryFolder);
        }
        if (counts) {
            write(
                    unit == null
                            ? amplifier::writeCounts
                            : out -> amplifier.writeCounts(unit == ListCommand.Unit.FILE, out));
        } else if (fasta) {
            write(out -> amplifier.writeFasta(trim, out));
        } else {
            write(bed ? amplifier::writeBed : amplifier::writeTable);
        }
    }

    private List<PrimerPair> pairs() throws IOException {
        if (pairFile != null && forward == null && reverse == null) {
            return PrimerPair.read(pairFile, console);
        }
        if (pairFile != null || forward == null || reverse == null) {
            throw new UsageException("give both -F and -R, or else a file of pairs with -f");
        }
        return List.of(PrimerPair.of("pair", PairFile.primer(forward), PairFile.primer(reverse)));
    }
}
