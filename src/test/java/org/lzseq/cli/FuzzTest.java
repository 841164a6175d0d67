package org.lzseq.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Seeded mutations of every kind of file that lzseq reads. Each must give a result or one clear line, and soon, and
 * none may show a bug. For a longer run: {@code mvn test -Dtest=FuzzTest -Dfuzz.rounds=20000 -Dseed=7}.
 */
class FuzzTest extends WithFiles {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 150);
    private static final String SPICE = "\n\r\t >@+;#,\"'$-.*:|{}[]()0159xNu\0\u00ff\u00a0";
    private static final String FASTA = ">a one\nACGTNacgu\nGATTACA\n>b:1\nTTGACA\n";

    private final Random random = new Random(Long.getLong("seed", 0));

    private byte[] mutate(byte[] original) {
        StringBuilder text = new StringBuilder(new String(original, ISO_8859_1));
        for (int edits = 1 + random.nextInt(4); edits > 0 && text.length() > 0; edits--) {
            int at = random.nextInt(text.length());
            int end = Math.min(text.length(), at + random.nextInt(12));
            switch (random.nextInt(5)) {
                case 0 -> text.setCharAt(at, (char) random.nextInt(256));
                case 1 -> text.delete(at, end);
                case 2 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
                default -> text.insert(at, SPICE.charAt(random.nextInt(SPICE.length())));
            }
        }
        return text.toString().getBytes(ISO_8859_1);
    }

    private static Run runSoon(Object... args) {
        Run run = assertTimeoutPreemptively(Duration.ofMinutes(1), () -> Run.of(args));
        assertFalse(run.err().contains("a bug in lzseq"), run.err());
        return run;
    }

    private void fuzz(byte[] original, Object... command) throws IOException {
        for (int round = 0; round < ROUNDS; round++) {
            byte[] mutated = mutate(original);
            Run run = runSoon(Stream.concat(Stream.of(command), Stream.of(file("fuzzed", mutated)))
                    .toArray());
            if (run.status() != 0) {
                assertTrue(
                        run.err().contains("fuzzed") || run.err().contains("pattern '"),
                        run.err() + new String(mutated, ISO_8859_1));
                run.assertFails(1);
            }
        }
    }

    @Test
    void sequenceFiles() throws IOException {
        fuzz(FASTA.getBytes(UTF_8), "extract");
        fuzz(FASTA.getBytes(UTF_16LE), "extract");
        fuzz("@a\nACGT\nAC\n+\n@III\nII\n@b\nGG\n+b\n+I\n".getBytes(UTF_8), "extract");
        fuzz("@HD\tVN:1.6\nr\t4\t*\t0\t0\t*\t*\t0\t0\tACGT\tIIII\n".getBytes(UTF_8), "extract");
        fuzz(
                ("BAM\1\0\0\0\0\0\0\0\0(\0\0\0" + "\u00ff".repeat(8) + "\2\0H\22\0\0\4\0\4\0\0\0" + "\u00ff".repeat(8)
                                + "\0\0\0\0r\0\22H((((")
                        .getBytes(ISO_8859_1),
                "extract");
        fuzz(compress("bgzf", FASTA), "extract");
    }

    @Test
    void patternAndRegionFiles() throws IOException {
        Path index = indexed(FASTA, "--circular", "a");
        fuzz("Title here\nname,sequence\n\"p 1\",5'-ACG T-3'\nq,GA(TT)N\n".getBytes(UTF_8), "locate", index, "-f");
        fuzz("p ACG TAC\nGATT\nq\tTTG\n".getBytes(UTF_8), "locate", index, "-f");
        fuzz("gene_id,UID,seq\nG,a,/5Phos/G*A(T/C)dT\nG,b,\"G^AAT(1/5)\"\n".getBytes(UTF_8), "locate", index, "-f");
        fuzz("K.LM(ox)T[+1.5]K.R\n[Acetyl]-_MK_\tx\n".getBytes(UTF_8), "locate", indexed(">p\nLMTKEF\n"), "-f");
        fuzz("\"\",chr,start,end,width\n\"1\",a,2,5,4\n".getBytes(UTF_8), "extract", index, "--loose-names", "-r");
        fuzz(
                "##gff-version 3\na\tx\tCDS\t2\t5\t.\t-\t.\tID=c\n".getBytes(UTF_8),
                "extract",
                index,
                "-s",
                "--header",
                "name",
                "-r");
        fuzz("##fileformat=VCFv4.2\na\t2\t.\tC\t<DEL>\t.\t.\tEND=6\n".getBytes(UTF_8), "extract", index, "-r");
        fuzz(
                "a\t0\t9\tt\t0\t-\t0\t9\t0\t2\t2,2,\t0,7,\n".getBytes(UTF_8),
                "extract",
                index,
                "--split",
                "--flank",
                2,
                "-r");
        fuzz(sheet("name,sequence", "p,ACGT"), "locate", index, "-f");
        fuzz("@p\nACG\n+\nIII\n".getBytes(UTF_8), "locate", index, "-f");
        fuzz(
                "ID   A; PATTERN.\nAC   PS1;\nPA   <A-x(0,2)-{C}-[GT>].\n//\n".getBytes(UTF_8),
                "locate",
                index,
                "--prosite",
                "-f");
        fuzz(
                "track x\na\t1\t5\tn\t0\t-\n{b:1}:2-4\na:3-1,000\nb:1,0,2\n".getBytes(UTF_8),
                "extract",
                index,
                "--flank",
                2,
                "-r");
    }

    @ParameterizedTest
    @ValueSource(strings = {"fast", "original", "scheme2", "scheme3", "scheme4", "phi", "xbw", "packed"})
    void damagedIndexes(String layout) throws IOException {
        byte[] whole = Files.readAllBytes(
                layout.equals("packed")
                        ? indexed(
                                Files.readString(Path.of("src/test/resources/format-1/input.fa")), "--circular", "ring")
                        : Path.of("src/test/resources/format-1", layout + ".lzi"));
        for (int round = 0; round < ROUNDS; round++) {
            byte[] damaged = whole.clone();
            for (int edits = 1 + random.nextInt(8); edits > 0; edits--) {
                damaged[random.nextInt(whole.length * 3 / 4)] = (byte) random.nextInt(256);
            }
            Path path = Files.move(
                    file("next", damaged), folder.resolve("damaged.lzi"), StandardCopyOption.REPLACE_EXISTING);
            for (String command : List.of(
                    "extract",
                    "locate -p GC,TTTCCGGTTTAAGGCG -m 1 --context 3 --strategy walk",
                    "list -p A,GGC --strategy walk",
                    "count -p GGCGAC -m 1 --strategy scan",
                    "info --sequences")) {
                Run run = runSoon(Stream.concat(Stream.of(command.split(" ")), Stream.of("-q", path))
                        .toArray());
                if (run.status() != 0) {
                    run.assertFails(1, "damaged.lzi", "index");
                }
            }
        }
    }
}
