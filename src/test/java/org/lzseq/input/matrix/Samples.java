package org.lzseq.input.matrix;

import java.util.List;

/** One made-up matrix of three positions and 20 sites, in each format. */
final class Samples {
    static final double[][] COUNTS = {{10, 5, 4, 1}, {0, 20, 0, 0}, {2, 3, 6, 9}};

    static final String SHARES = "0.5 0.25 0.2 0.05\n0 1 0 0\n0.1\t0.15\t3e-1\t.45\n";
    static final String MEME = "MEME version 4\n\nALPHABET= ACGT\n\nstrands: + -\n\nBackground letter frequencies\n"
            + "A 0.3 C 0.2 G 0.2 T 0.3\n\nMOTIF M1 Abc::D\nletter-probability matrix: alength= 4 w= 3 nsites= 20 E= 0\n"
            + SHARES + "URL none\n";
    static final String JASPAR = ">M1\tAbc\nA  [10 0 2 ]\nC  [ 5 20 3 ]\nG  [ 4 0 6 ]\nT  [ 1 0 9]\n";
    static final String TRANSFAC = "VV  made up\nXX\n//\nAC  M1\nXX\nID  V$ABC\nNA  Abc\nP0  T G C A\n"
            + "01  1 4 5 10  A\n02  0 0 20 0  C\n03  9 6 3 2  K\nXX\nBA  20 sites\n//\n";

    record Sample(String id, String label, String text) {}

    static final List<Sample> ALL = List.of(
            new Sample("M1", "Abc::D", MEME),
            new Sample(
                    "M1", "ACT", "MEME version 5\nALPHABET= ACGU\nMOTIF M1\nletter-probability matrix:\n\n" + SHARES),
            new Sample(
                    "1",
                    "ACT",
                    "*****\nMEME - a title\n*****\nMEME version 3.0 (Release date: 2004)\nALPHABET= ACGT\n"
                            + "s1  1.0000  800\nMOTIF  1\twidth = 3  sites = 20\nBL   MOTIF 1 width=3\n//\n"
                            + "log-odds matrix: alength= 4 w= 3\n" + "-9 1 2 3\n".repeat(3) + "-----\n"
                            + "letter-probability matrix: alength= 4 w= 3 nsites= 20\n" + SHARES
                            + "-----\nTime 2.1 secs.\n"),
            new Sample(
                    "ACK",
                    "DREME-1",
                    "# a long command\n".repeat(40) + "MEME version 5.0.5\nALPHABET \"DNA\" DNA-LIKE\n"
                            + "A \"a\" CC0000 ~ T \"t\" 008000\nC ~ G\nN \"any\" = ACGT\nEND ALPHABET\nMOTIF ACK DREME-1\n"
                            + "# BEST ACK MGT 20 1\nletter-probability matrix: alength=4 w=3 nsites=20 E=1e-900\n"
                            + SHARES),
            new Sample("M1", "Abc", JASPAR),
            new Sample("M1", "Abc", ">M1 Abc\n10 0 2\n5 20 3\n4 0 6\n1 0 9\n"),
            new Sample("MA1.2", "ACT", "10.0 0.0 2.0\n5.0 20.0 3.0\n4.0 0.0 6.0\n1.0 0.0 9.0"),
            new Sample("M1", "Abc", TRANSFAC),
            new Sample("M1", "ACT", "ID M1\nPO\ta\tc\tg\tt\n0 10 5 4 1\n1 0 20 0 0\n2 2 3 6 9\n"),
            new Sample("Abc(Zf)/my cells", "ACK", ">ACK\tAbc(Zf)/my cells\t6.1\t-1.7e+03\t0\tT:9.0(4%),B:1\n" + SHARES),
            new Sample("M1", "ACT", "> M1\n10 5 4 1\n0 20 0 0\n2 3 6 9\n"),
            new Sample("M1", "ACT", "M1\n10 5 4 1\n0 20 0 0\n2 3 6 9\n"),
            new Sample(
                    "M1",
                    "Abc",
                    "TF\tT1\nTF Name\tAbc\nGene\tG1\nMotif\tM1\nFamily\tZf\nPos\tA\tC\tG\tT\n"
                            + "1\t.5\t.25\t.2\t.05\n2\t0\t1\t0\t0\n3\t.1\t.15\t.3\t.45\n"),
            new Sample("MA1.2", "ACT", "U,A,G,C\n1,10,4,5\n0,0,0,20\n9,2,6,3\n"),
            new Sample("MA1.2", "ACT", "  1 2 3\nA | 10 0 2\nT | 1 0 9\nC | 5 20 3\nG | 4 0 6\n"));

    private Samples() {}
}
