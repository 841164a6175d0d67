package org.lzseq.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import htsjdk.samtools.BAMRecordCodec;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMFlag;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SAMSequenceRecord;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Locale;
import org.lzseq.failure.Failures;
import org.lzseq.failure.Setting;
import org.lzseq.sequence.SequenceSink;
import org.lzseq.sequence.SequenceType;
import org.lzseq.sequence.Spelling;
import org.lzseq.sequence.Symbols;

/**
 * Reads the reads of SAM, and of BAM through HTSJDK. As in {@code samtools fasta}, each comes once and as it was sequenced:
 * secondary and supplementary lines are passed over, and reverse-strand reads are turned back.
 */
final class Alignments {
    private static final int SAM_FIELDS = 11;
    private static final int LARGEST_RECORD = 1 << 26;

    private final SequenceSink sink;
    private final PeekableStream source;
    private final ReadOptions options;
    private boolean hasLastMates;
    private long records;
    private long reads;

    private Alignments(PeekableStream source, ReadOptions options, SequenceSink sink) {
        this.source = source;
        this.options = options;
        this.sink = sink;
    }

    static boolean isBam(String head) {
        return head.startsWith("BAM\1");
    }

    static boolean isSam(String head) {
        return !head.startsWith(">")
                && head.matches(
                        "(?s)(@(HD|SQ|RG|PG)\\t[A-Za-z]{2}:|@CO\\t|[^@\\t\\n][^\\t\\n]*\\t\\d+\\t[^\\t\\n]+\\t\\d+\\t\\d+\\t[*\\d]).*");
    }

    static void read(PeekableStream source, ReadOptions options, SequenceSink sink) throws IOException {
        Alignments alignments = new Alignments(source, options, sink);
        try {
            if (isBam(source.head())) {
                alignments.readBam();
            } else {
                alignments.readSam();
            }
        } catch (EOFException e) {
            throw alignments.error("the file is cut short");
        } catch (RuntimeException e) {
            throw e.getCause() instanceof IOException failure && PeekableStream.isDescribed(failure)
                    ? failure
                    : alignments.error(Failures.reason(e));
        }
        if (alignments.reads == 0) {
            throw source.error("the file is empty: it holds no reads");
        }
        if (alignments.hasLastMates && !options.mateSuffixes()) {
            options.warnings()
                    .accept(source.name + ": the two mates of a pair have one name, so neither can be extracted; add "
                            + Setting.MATE_SUFFIXES);
        }
    }

    private IOException error(String cause) {
        return source.error("SAM or BAM record " + (records + 1) + ": " + cause);
    }

    /** No read needs the header, so it is passed over, whatever its oddities. */
    private void readSam() throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(source, ISO_8859_1), 1 << 16);
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            if (line.isEmpty() || line.startsWith("@")) {
                continue;
            }
            String[] fields = line.split("\t", SAM_FIELDS + 1);
            if (fields.length < SAM_FIELDS || !fields[1].matches("\\d{1,5}")) {
                throw error("it lacks some of the 11 fields, or its flags; the file is cut short or damaged");
            }
            String bases = fields[9].equals("*")
                    ? ""
                    : fields[9].toUpperCase(Locale.ROOT).replace('.', 'N');
            if (!fields[10].equals("*") && fields[10].length() != bases.length()) {
                throw error("it has " + bases.length()
                        + " bases but not as many qualities; the file is cut short or damaged");
            }
            add(fields[0], Integer.parseInt(fields[1]), bases.getBytes(ISO_8859_1));
        }
    }

    /** Frames the records itself, so that a damaged length is refused before it is allocated. */
    private void readBam() throws IOException {
        DataInputStream in = new DataInputStream(new BufferedInputStream(source, 1 << 16));
        in.readInt();
        in.skipNBytes(length(in));
        // The codec wants an entry for each reference, though no read needs its name.
        SAMFileHeader header = new SAMFileHeader();
        for (int references = length(in); references > 0; references--) {
            in.skipNBytes(length(in) + (long) Integer.BYTES);
            header.addSequence(new SAMSequenceRecord(Integer.toString(references), 1));
        }
        BAMRecordCodec codec = new BAMRecordCodec(header);
        codec.setInputStream(in);
        for (in.mark(Integer.BYTES); in.read() >= 0; in.mark(Integer.BYTES)) {
            in.reset();
            if (length(in) > LARGEST_RECORD) {
                throw error("it is larger than the limit of " + LARGEST_RECORD + " bytes");
            }
            in.reset();
            SAMRecord record = codec.decode();
            if (record.getReadLength() > LARGEST_RECORD) {
                throw error("it has an impossible length; the file is damaged");
            }
            add(record.getReadName(), record.getFlags(), record.getReadBases());
        }
    }

    private int length(DataInputStream in) throws IOException {
        int length = Integer.reverseBytes(in.readInt());
        if (length < 0) {
            throw error("a length is negative; the file is damaged");
        }
        return length;
    }

    private void add(String readName, int flags, byte[] bases) throws IOException {
        if (!SAMFlag.SECONDARY_ALIGNMENT.isSet(flags) && !SAMFlag.SUPPLEMENTARY_ALIGNMENT.isSet(flags)) {
            if (readName.isEmpty() || readName.charAt(0) <= ' ') {
                throw error("it has no name; the file is damaged");
            }
            boolean last = SAMFlag.SECOND_OF_PAIR.isSet(flags);
            boolean mate = last != SAMFlag.FIRST_OF_PAIR.isSet(flags);
            hasLastMates |= mate && last;
            byte[] name = (readName + (mate && options.mateSuffixes() ? last ? "/2" : "/1" : "")).getBytes(ISO_8859_1);
            for (byte base : bases) {
                if (Symbols.code(base) < 0 || !Symbols.contains(SequenceType.DNA.symbols(), Symbols.code(base))) {
                    throw error("'" + (char) base + "' is not a base; write the reads out with their bases");
                }
            }
            if (SAMFlag.READ_REVERSE_STRAND.isSet(flags)) {
                Spelling.reverseComplement(bases, 0, bases.length, false);
            }
            sink.begin(name, name.length);
            sink.residues(bases, 0, bases.length);
            sink.end();
            reads++;
        }
        records++;
    }
}
