package org.lzseq.input.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import org.lzseq.failure.PatternFailure;
import org.lzseq.failure.Setting;
import org.lzseq.input.Cells;
import org.lzseq.input.Lines;
import org.lzseq.input.SequenceReader;
import org.lzseq.input.matrix.MatrixFile;
import org.lzseq.primitive.Names;

/** Reads named patterns from FASTA, FASTQ, prosite.dat, or a {@link PatternTable}. */
public final class PatternFile {
    /** The most patterns in one batch. */
    public static final int MOST_PATTERNS = 1 << 26;

    private final Lines lines;
    private final PatternText text;
    private boolean doubted;
    private final PatternOptions options;
    private final BiConsumer<String, String> out;
    private int count;

    private PatternFile(Lines lines, PatternOptions options, BiConsumer<String, String> out) {
        this.lines = lines;
        this.options = options;
        this.text = new PatternText(options);
        this.out = out;
    }

    /** Hands over each name and pattern. */
    public static void read(Path path, PatternOptions options, BiConsumer<String, String> out) throws IOException {
        try (Lines lines = Lines.open(path, false)) {
            PatternFile file = new PatternFile(lines, options, out);
            String first = lines.readText();
            while (first != null && (Cells.isBlankOrComment(first) || first.startsWith("; "))) {
                first = lines.readText();
            }
            if (first != null) {
                // Comments may fill the head, so the first line after them is asked too.
                if (MatrixFile.looksLikeOne(lines.head())
                        || (first.startsWith("MEME version") && MatrixFile.looksLikeOne(first))) {
                    throw lines.errorInFile("this looks like weight matrices, not patterns; use " + Setting.MATRIX);
                }
                file.readFrom(first);
            }
            if (file.count == 0) {
                throw lines.errorInFile("the file holds no patterns");
            }
        }
    }

    private void readFrom(String first) throws IOException {
        boolean prosite = first.matches("CC {3}[*\\w].* .*|CC {3}\\*+|ID {3}\\w+; \\w+\\.\\s*")
                || (first.matches("(CC|ID|AC) {3}.*") && lines.head().matches("(?s).*[\\r\\n](//|PA {3}).*"));
        boolean fasta = first.strip().startsWith(">");
        if (!prosite && !fasta && !first.startsWith("@")) {
            new PatternTable(
                            new Table(
                                    lines, first, options.notation == PatternOptions.Notation.REGEX ? "\t;," : "\t;,|"),
                            options,
                            this::add)
                    .read();
        } else if (options.patternColumn != null || options.nameColumn != null) {
            throw lines.errorInFile("this is not a table, so it has no columns; leave out "
                    + (options.patternColumn != null ? Setting.PATTERN_COLUMN : Setting.NAME_COLUMN));
        } else if (fasta) {
            readFasta(first.strip());
        } else if (!prosite) {
            readFastq(first);
        } else if (options.notation == PatternOptions.Notation.PROSITE) {
            readProsite(first);
        } else {
            throw lines.errorInLast("this looks like a PROSITE database; add " + Setting.PROSITE);
        }
    }

    /** Without a name, a pattern is named as it was written. */
    private void add(long line, String given, String written) throws IOException {
        String tidied = PatternText.tidy(written);
        String pattern;
        try {
            String searched = text.searched(tidied);
            String doubt = doubted ? null : text.doubt(tidied, searched);
            if (doubt != null) {
                doubted = true;
                options.warnings.accept(lines.place(line) + ": " + doubt);
            }
            pattern = text.inCapitals(searched);
        } catch (Misreading e) {
            throw new IOException(lines.place(line) + ": in " + Names.quote(tidied) + ", " + e.getMessage(), e);
        }
        String name = !given.isEmpty() ? given.replace('\t', ' ') : pattern.equalsIgnoreCase(tidied) ? pattern : tidied;
        if (pattern.isEmpty()) {
            throw new IOException(
                    lines.place(line) + ": " + Names.quote(name) + " has no pattern; give it one or remove it");
        }

        try {
            if (!text.isPlainly(pattern)) {
                options.check.check(name, pattern);
            }
        } catch (PatternFailure e) {
            throw new PatternFailure(lines.place(line) + ": " + e.getMessage());
        }
        accept(line, name, pattern);
    }

    private void accept(long line, String name, String pattern) throws IOException {
        if (++count > MOST_PATTERNS) {
            throw new IOException(lines.place(line) + ": more than " + MOST_PATTERNS + " patterns; split the file");
        }
        out.accept(name, pattern);
    }

    private String name(String header) throws IOException {
        List<String> words = Cells.words(header.substring(1));
        if (words.isEmpty()) {
            throw lines.errorInLast("a bare '" + header.charAt(0) + "' without a name; give the pattern one");
        }
        return words.get(0);
    }

    private void readFasta(String first) throws IOException {
        for (String header = first; header != null; ) {
            long line = lines.number() - 1;
            String name = name(header);
            String written = lines.readContent();
            if (written != null && !written.isEmpty() && text.isPlainly(written) && lines.skipToContent() == '>') {
                // The usual entry, of which there may be millions, needs no tidying.
                accept(line, name, written);
                header = lines.readContent();
                continue;
            }
            StringBuilder pattern = new StringBuilder();
            for (header = written; header != null && !header.startsWith(">"); header = lines.readContent()) {
                append(pattern, header);
            }
            add(line, name, pattern.toString());
        }
    }

    private void readFastq(String first) throws IOException {
        for (String header = first; header != null; header = lines.readContent()) {
            long line = lines.number() - 1;
            if (!header.startsWith("@")) {
                throw lines.errorInLast("expected a FASTQ header, starting with '@'");
            }
            String name = name(header);
            StringBuilder pattern = new StringBuilder();
            String next = lines.readContent();
            for (; next != null && !next.startsWith("+"); next = lines.readContent()) {
                append(pattern, next);
            }
            SequenceReader.skipQualities(lines, line, pattern.length());
            add(line, name, pattern.toString());
        }
    }

    /** Takes the PA lines of each entry, under its accession. Profiles have none. */
    private void readProsite(String first) throws IOException {
        StringBuilder pattern = new StringBuilder();
        String name = "";
        for (String line = first; line != null; line = lines.readText()) {
            if (line.startsWith("ID   ") || line.startsWith("AC   ")) {
                name = Cells.split(line.substring(5), ';').get(0);
            } else if (line.startsWith("PA   ")) {
                append(pattern, line.substring(5));
            } else if (line.startsWith("//") && pattern.length() > 0) {
                add(lines.number() - 1, name, pattern.toString());
                pattern.setLength(0);
            }
        }
        if (pattern.length() > 0) {
            if (pattern.charAt(pattern.length() - 1) != '.') {
                throw lines.errorInLast("the entry " + name + " is cut short");
            }
            add(lines.number() - 1, name, pattern.toString());
        }
    }

    private void append(StringBuilder pattern, String line) throws IOException {
        if (pattern.append(PatternText.tidy(line.strip())).length() > Lines.LONGEST) {
            throw lines.errorInLast("this is too long for a pattern; are the pattern file and the sequences swapped?");
        }
    }
}
