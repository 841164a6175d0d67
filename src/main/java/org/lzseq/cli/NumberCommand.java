package org.lzseq.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lzseq.Alphabet;
import org.lzseq.Motif;
import org.lzseq.MotifReader;
import org.lzseq.PrimerPair;
import org.lzseq.Query;
import org.lzseq.failure.UsageException;
import org.lzseq.primitive.ByteBuilder;
import org.lzseq.shard.NumberedName;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        sortOptions = false,
        header = "Number patterns or primer pairs, for gathering shards.",
        customSynopsis = "lzseq number FILE (--alphabet KIND | --pairs) [OPTIONS]",
        footerHeading = "%nExamples:%n",
        footer = {
            "  lzseq number peptides.txt --alphabet protein -o numbered.fa",
            "  lzseq number primer.bed --pairs -o numbered.tsv",
            "",
            "Search every shard with the numbered file. 'lzseq gather' takes the numbers off again."
        })
final class NumberCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A file of patterns or pairs, of any kind that -f takes.")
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

    @Mixin
    ColumnOptions columns = new ColumnOptions();

    @Override
    List<Path> inputs() {
        return List.of(file);
    }

    @Override
    void run() throws IOException {
        if (pairs && (alphabet != null || prosite || columns.areGiven())) {
            throw new UsageException(
                    "--pairs goes with none of --alphabet, --prosite, --pattern-column and --name-column");
        }
        if (pairs) {
            numberPairs();
        } else if (alphabet != null) {
            numberPatterns(alphabet);
        } else {
            throw new UsageException("give --alphabet for patterns, or --pairs for primer pairs");
        }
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
                        .notationOf(Query.of().prosite(prosite))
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
