package org.lzseq.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lzseq.Extractor;
import org.lzseq.LzIndex;
import org.lzseq.RegionHeader;
import org.lzseq.failure.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        sortOptions = false,
        header = "Write regions, or the whole collection.",
        customSynopsis = "lzseq extract SOURCE [REGION...] [-r FILE] [OPTIONS]",
        footerHeading = "%nExamples:%n",
        footer = {
            "  lzseq extract genome.fa chr2:1,000-2,000 chrM",
            "  lzseq locate genome.fa -p GAATTC --bed | lzseq extract genome.fa -r - -s --flank 20",
            "",
            "A REGION counts from 1 and includes its end; BED counts from 0 and does not."
        })
final class ExtractCommand extends BuildingCommand {
    @Parameters(index = "0", paramLabel = "SOURCE", description = "An index or a sequence file.")
    Path source = Path.of("-");

    @Parameters(
            index = "1..*",
            paramLabel = "REGION",
            description = "name, name:start, name:start-end or {name}:start-end.")
    List<String> regions = new ArrayList<>();

    @Option(
            names = {"-r", "--regions"},
            paramLabel = "FILE",
            order = 1,
            description = "BED, GFF, GTF, VCF, an interval list, a table with a header, or one region or name a line.")
    @Nullable
    Path regionFile;

    @Option(
            names = {"-s", "--stranded"},
            order = 2,
            description = "Honour the strand of BED, and append (+) or (-).")
    boolean stranded;

    @Option(
            names = {"-i", "--reverse-complement"},
            order = 3,
            description = "Reverse-complement, and append /rc.")
    boolean reverse;

    @Option(
            names = "--flank",
            paramLabel = "N",
            order = 4,
            description = "Add N residues on each side. The header stays as it is.")
    int flank;

    @Option(
            names = {"-w", "--line-width"},
            paramLabel = "WIDTH",
            order = 5,
            description = "Wrap FASTA here (default: 60); 0 does not wrap.")
    int width = 60;

    @Option(names = "--format", paramLabel = "FORMAT", order = 6, description = "fasta (default), tsv or bed.")
    String format = "fasta";

    @Option(
            names = "--header",
            paramLabel = "KIND",
            order = 7,
            description = "region (default), name for the feature's name, or full to add the record's description.")
    @Nullable
    RegionHeader header;

    @Option(names = "--split", order = 8, description = "Join the blocks of BED12.")
    boolean split;

    @Option(
            names = "--feature",
            paramLabel = "TYPE",
            order = 9,
            description = "Take only this type from GFF or GTF, such as CDS.")
    @Nullable
    String feature;

    @Option(
            names = "--loose-names",
            order = 10,
            description = "Let P00001 find sp|P00001|ONE, and NM_000002 find NM_000002.3.")
    boolean looseNames;

    @Override
    List<Path> inputs() {
        return Stream.concat(withIndexes(List.of(source)).stream(), Stream.ofNullable(regionFile))
                .toList();
    }

    @Override
    void run() throws IOException {
        if (regionFile == null && (split || feature != null)) {
            throw new UsageException("--split and --feature are for a file given with -r");
        }
        if (output != null && output.toString().matches("(?i).*\\.f(ast)?q(\\.gz)?")) {
            console.warning(output + " will hold " + format.toUpperCase(Locale.ROOT)
                    + ", not FASTQ: an index keeps no qualities");
        }
        Extractor extractor = LzIndex.openOrBuild(List.of(source), builder())
                .extractor()
                .format(format)
                .width(width)
                .flank(flank)
                .stranded(stranded)
                .reverseComplement(reverse)
                .threads(threads)
                .split(split)
                .looseNames(looseNames)
                .listener(console);
        if (header != null) {
            extractor.header(header);
        }
        if (feature != null) {
            extractor.feature(feature);
        }
        write(
                regions.isEmpty() && regionFile == null
                        ? extractor::writeAll
                        : out -> extractor.write(regions, regionFile, out));
    }
}
