package org.lzseq.bench;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;

/**
 * Writes a seeded stand-in for a human genome to standard output. Arguments: {@code chrX.fa markers.fa PLANTED.bed
 * LENGTH...}. Each record has an N run and a satellite array, 4.84% and 3% of it. The rest alternates between diverged,
 * soft-masked copies from a few thousand stretches of chrX (repeats) and heavily mutated real sequence. A random 40-mer
 * ends each record; the BED file has its place and, as its name, its letters.
 */
public final class StandIn {
    private static final byte[] BASES = "ACGT".getBytes(US_ASCII);
    private static final int PLANTED = 40;

    private final SplittableRandom random = new SplittableRandom(2026);
    private final OutputStream out = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 20);
    private final byte[] line = new byte[61];
    private int column;
    private long left;

    private StandIn() {}

    public static void main(String[] args) throws IOException {
        byte[] human = bases(args[0]);
        byte[] microbial = bases(args[1]);
        StandIn genome = new StandIn();
        StringBuilder planted = new StringBuilder();
        for (int i = 3; i < args.length; i++) {
            long length = Long.parseLong(args[i]);
            String name = "chr" + (i - 2);
            String tail = genome.writeRecord(name, length, human, microbial);
            planted.append(name + "\t" + (length - PLANTED) + "\t" + length + "\t" + tail + "\t0\t+\n");
        }
        genome.out.flush();
        Files.writeString(Path.of(args[2]), planted);
    }

    private static byte[] bases(String file) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        Fasta.read(file)
                .forEach(entry -> all.writeBytes(
                        new String(entry.letters(), US_ASCII).replace("N", "").getBytes(US_ASCII)));
        return all.toByteArray();
    }

    private String writeRecord(String name, long length, byte[] human, byte[] microbial) throws IOException {
        out.write((">" + name + "\n").getBytes(US_ASCII));
        for (left = length * 2 / 5; left > 0; ) {
            writeArm(human, microbial);
        }
        int monomer = random.nextInt(human.length - 171);
        for (left = length * 3 / 100; left > 0; ) {
            copy(human, monomer, 171, 0.02, true);
        }
        long gap = length * 150 / 3100;
        for (long i = 0; i < gap; i++) {
            put('N');
        }
        for (left = length - length * 2 / 5 - length * 3 / 100 - gap - PLANTED; left > 0; ) {
            writeArm(human, microbial);
        }
        StringBuilder tail = new StringBuilder();
        for (int i = 0; i < PLANTED; i++) {
            tail.append((char) BASES[random.nextInt(4)]);
            put(tail.charAt(i));
        }
        endLine();
        return tail.toString();
    }

    private void writeArm(byte[] human, byte[] microbial) throws IOException {
        int family = random.nextInt(1 + random.nextInt(1 + random.nextInt(4000)));
        copy(
                human,
                family * (human.length / 4001),
                300 + random.nextInt(1 + random.nextInt(3000)),
                0.04 + 0.14 * random.nextDouble(),
                true);
        byte[] source = random.nextBoolean() ? human : microbial;
        copy(source, random.nextInt(source.length - 2200), 100 + random.nextInt(2100), 0.3, false);
    }

    private void copy(byte[] source, int from, int count, double divergence, boolean masked) throws IOException {
        for (int i = 0; i < count && left > 0; i++, left--) {
            byte base = random.nextDouble() < divergence ? BASES[random.nextInt(4)] : source[from + i];
            put(masked ? base | 0x20 : base);
        }
    }

    private void put(int letter) throws IOException {
        line[column++] = (byte) letter;
        if (column == 60) {
            endLine();
        }
    }

    private void endLine() throws IOException {
        line[column] = '\n';
        out.write(line, 0, column == 0 ? 0 : column + 1);
        column = 0;
    }
}
