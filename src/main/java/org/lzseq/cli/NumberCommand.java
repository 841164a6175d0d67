package org.lzseq.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lzseq.Alphabet;
import org.lzseq.Matrix;
import org.lzseq.Motif;
import org.lzseq.MotifReader;
import org.lzseq.PrimerPair;
import org.lzseq.Query;
import org.lzseq.failure.UsageException;
import org.lzseq.input.Inputs;
import org.lzseq.input.matrix.MatrixFile;
import org.lzseq.primitive.ByteBuilder;
import org.lzseq.primitive.Names;
import org.lzseq.shard.NumberedName;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        sortOptions = false,
        header = "Number patterns, matrices or primer pairs, for gathering shards.",
        customSynopsis = "lzseq number FILE (--alphabet KIND | --matrix | --pairs) [OPTIONS]",
        footerHeading = "%nExamples:%n",
        footer = {
            "  lzseq number peptides.txt --alphabet protein -o numbered.fa",
            "  lzseq number motifs.meme --matrix -o numbered.transfac",
            "  lzseq number primer.bed --pairs -o numbered.tsv",
            "",
            "Search every shard with the numbered file. 'lzseq gather' takes the numbers off again."
        })
final class NumberCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "Any file that -f or --matrix takes.")
    Path file = Path.of("-");

    @Option(
            names = "--alphabet",
            paramLabel = "KIND",
            order = 1,
            description = "dna, rna or protein, as 'lzseq split' tells.")
    @Nullable
    Alphabet alphabet;

    @Option(names = "--pairs", order = 3, description = "The file has primer pairs, for 'lzseq amplicon'.")
    boolean pairs;

    @Option(names = "--prosite", order = 2, description = "The patterns are in PROSITE syntax.")
    boolean prosite;

    @Option(names = "--regex", order = 2, description = "The patterns are regular expressions.")
    boolean regex;

    @Option(names = "--translate", order = 2, description = "The patterns are peptides, to be found in nucleotides.")
    boolean translate;

    @Option(names = "--matrix", order = 3, description = "The file has weight matrices. They are written as TRANSFAC.")
    boolean matrix;

    @Mixin
    ColumnOptions columns = new ColumnOptions();

    @Override
    List<Path> inputs() {
        return List.of(file);
    }

    @Override
    void run() throws IOException {
        if (pairs && matrix) {
            throw new UsageException("give --pairs or --matrix, not both");
        }
        if ((pairs || matrix) && (alphabet != null || prosite || regex || translate || columns.areGiven())) {
            throw new UsageException(
                    (pairs ? "--pairs" : "--matrix")
                            + " goes with none of --alphabet, --prosite, --regex, --translate, --pattern-column and --name-column");
        }
        if (regex && (prosite || translate)) {
            throw new UsageException("--regex goes with neither --prosite nor --translate");
        }
        if (translate && alphabet == Alphabet.PROTEIN) {
            throw new UsageException(
                    "--translate is for a collection of nucleotides, and --alphabet names the collection's");
        }
        if (pairs) {
            numberPairs();
        } else if (matrix) {
            numberMatrices();
        } else if (alphabet != null || translate) {
            numberPatterns(alphabet == null ? Alphabet.DNA : alphabet);
        } else {
            throw new UsageException(
                    "give --alphabet for patterns, --matrix for matrices, or --pairs for primer pairs");
        }
    }

    /** Writes TRANSFAC, the one format in which a second name may have spaces. */
    private void numberMatrices() throws IOException {
        List<Matrix> matrices = Matrix.read(file, console);
        for (Matrix counts : matrices) {
            requireSeveralSites(counts);
        }
        write(out -> {
            ByteBuilder line = new ByteBuilder();
            int number = 0;
            for (Matrix counts : matrices) {
                line.add("AC  ").add(NumberedName.format(++number, counts.id()));
                line.add("\nNA  ").add(counts.label()).add("\nP0");
                counts.letters().chars().forEach(letter -> line.add(' ').add((char) letter));
                for (int column = 0; column < counts.width(); column++) {
                    line.add(column < 9 ? "\n0" : "\n").number(column + 1);
                    for (int letter = 0; letter < counts.letters().length(); letter++) {
                        line.add(' ').add(exactly(counts.count(column, letter)));
                    }
                }
                line.add("\n//\n").drainTo(out);
            }
        });
    }

    /** Counts that add up to about 1 in every column would be read back as probabilities, and so get other weights. */
    private void requireSeveralSites(Matrix counts) throws IOException {
        boolean likeProbabilities = IntStream.range(0, counts.width())
                .mapToObj(column -> IntStream.range(0, counts.letters().length())
                        .mapToDouble(letter -> counts.count(column, letter))
                        .toArray())
                .allMatch(MatrixFile::sumsToOne);
        if (likeProbabilities) {
            throw new IOException(
                    Inputs.name(file) + ": the matrix " + Names.quote(counts.id())
                            + " has only one site, so its counts would be taken for probabilities; raise its nsites, or search without shards");
        }
    }

    /** Gives enough digits to read back the same double, since a rounded count could change a weight. */
    private static String exactly(double count) {
        return BigDecimal.valueOf(count).stripTrailingZeros().toPlainString();
    }

    private void numberPairs() throws IOException {
        List<PrimerPair> read = PrimerPair.read(file, console);
        write(out -> {
            ByteBuilder row = new ByteBuilder();
            row.add("name\tforward\treverse\tmin\tmax\n").drainTo(out);
            int number = 0;
            for (PrimerPair pair : read) {
                row.add(NumberedName.format(++number, pair.name()));
                row.add('\t').add(String.join(",", pair.forward()));
                row.add('\t').add(String.join(",", pair.reverse()));
                row.add('\t').number(pair.minLength()).add('\t').number(pair.maxLength());
                row.add('\n').drainTo(out);
            }
        });
    }

    private void numberPatterns(Alphabet residues) throws IOException {
        List<Motif> motifs = columns.applyTo(new MotifReader(residues)
                        .notationOf(Query.of().prosite(prosite).regex(regex).translate(translate))
                        .deferChecks()
                        .listener(console))
                .read(file);
        write(out -> {
            ByteBuilder record = new ByteBuilder();
            int number = 0;
            for (Motif motif : motifs) {
                record.add('>').add(NumberedName.format(++number, motif.name())).add('\n');
                record.add(motif.pattern()).add('\n').drainTo(out);
            }
        });
    }
}
