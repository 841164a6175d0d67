package org.lzseq.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.lzseq.Alphabet;
import org.lzseq.Motif;
import org.lzseq.MotifReader;
import org.lzseq.Query;
import org.lzseq.primitive.ByteBuilder;
import org.lzseq.shard.NumberedName;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        sortOptions = false,
        header = "Number patterns, so that the results of shards can be gathered.",
        customSynopsis = "lzseq number FILE --alphabet KIND [OPTIONS]",
        footerHeading = "%nExample:%n",
        footer = {
            "  lzseq number peptides.txt --alphabet protein -o numbered.fa",
            "",
            "Search every shard with -f numbered.fa. 'lzseq gather' takes the numbers off again."
        })
final class NumberCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A pattern file, of any kind that -f takes.")
    Path file = Path.of("-");

    @Option(
            names = "--alphabet",
            paramLabel = "KIND",
            required = true,
            order = 1,
            description = "dna, rna or protein, as 'lzseq split' tells.")
    Alphabet alphabet = Alphabet.DNA;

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
        List<Motif> motifs = columns.applyTo(new MotifReader(alphabet)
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
