package org.lzseq.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.lzseq.disk.Scratch;

/**
 * Run by the launcher, once: takes a tiny file through the usual commands, so that the JVM can archive the classes that
 * they load. Later commands then start in half the time.
 */
final class Rehearsal {
    private Rehearsal() {}

    public static void main(String[] args) throws IOException {
        Path folder = Files.createTempDirectory(Scratch.systemFolder(), "lzseq");
        Random random = new Random(1);
        StringBuilder bases = new StringBuilder();
        random.ints(30_000, 0, 4).forEach(base -> bases.append("ACGT".charAt(base)));
        StringBuilder patterns = new StringBuilder();
        for (int i = 0; i < 1000; i++) {
            patterns.append(">p\n").append(bases, i, i + 20).append('\n');
        }
        Map<String, CharSequence> files = Map.of(
                "g.fa",
                ">g\n" + bases,
                "p.fa",
                patterns,
                "p.tsv",
                "p\tACGTAC\n",
                "r.bed",
                "g\t1\t9\n",
                "g.lzi",
                "",
                "m.meme",
                "MEME version 4\nMOTIF m\nletter-probability matrix: alength= 4 w= 9\n" + "0.7 0.1 0.1 0.1\n".repeat(9),
                "pairs.tsv",
                "p ACGTACGT TTGACGCA 20 4000\n");
        try {
            for (Map.Entry<String, CharSequence> file : files.entrySet()) {
                Files.writeString(folder.resolve(file.getKey()), file.getValue());
            }
            for (String command : List.of(
                    "locate g.fa -p GNNC -f p.tsv",
                    "index g.fa --fm -o g.lzi",
                    "locate g.lzi -f p.fa --strategy fm",
                    "locate g.lzi -f p.fa --strategy fm -m 1",
                    "locate g.lzi -f p.fa --strategy scan",
                    "locate g.lzi -f p.fa --strategy scan -m 1 --bed",
                    "locate g.lzi -p ACGTACGTAC(NGG) -e 2",
                    "amplicon g.lzi -f pairs.tsv -m 1",
                    "locate g.lzi --matrix m.meme --pvalue 0.1",
                    "locate g.lzi --regex -p (G{2,}[AC]{1,3})+T",
                    "locate g.lzi --translate -p MKV",
                    "count g.lzi -p ACGTACGT --strategy walk",
                    "list g.lzi --prosite -p A-C-G-x(2,4)-T --strategy pieces",
                    "extract g.lzi g:1-9 -r r.bed")) {
                String[] words = Stream.of((command + " -q -j 2").split(" ", -1))
                        .map(word ->
                                files.containsKey(word) ? folder.resolve(word).toString() : word)
                        .toArray(String[]::new);
                Main.run(words, OutputStream.nullOutputStream(), System.err);
            }

        } finally {
            for (String name : files.keySet()) {
                Files.deleteIfExists(folder.resolve(name));
            }
            Files.delete(folder);
        }
    }
}
