package org.lzseq;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.lzseq.failure.PatternFailure;
import org.lzseq.input.table.Misreading;
import org.lzseq.input.table.PatternFile;
import org.lzseq.input.table.PatternOptions;
import org.lzseq.input.table.PatternText;
import org.lzseq.pattern.MatchRules;
import org.lzseq.pattern.RegexBatch;
import org.lzseq.pattern.ShapeBatch;
import org.lzseq.primitive.Names;
import org.lzseq.primitive.StringList;
import org.lzseq.sequence.SequenceType;

/**
 * Reads patterns as people and their tools write them: from FASTA, FASTQ, prosite.dat, lists, tables and {@code .xlsx}
 * files. Modifications, labels and cut marks are taken off. A reader is for one thread at a time.
 */
public final class MotifReader {
    final PatternOptions options;
    private final SequenceType type;
    private final MatchRules rules = new MatchRules();

    /** Starts with patterns of letters, and with columns that the file decides. */
    public MotifReader(Alphabet alphabet) {
        type = alphabet.type();
        options = new PatternOptions(type);
        options.check = this::check;
    }

    private void check(String name, String pattern) throws IOException {
        if (rules.regex) {
            RegexBatch.checkSyntax(name, pattern, options.type);
        } else {
            ShapeBatch.checkSyntax(name, pattern, rules, options.type);
        }
    }

    /** Reads the patterns as a query will: as PROSITE, regular expressions, peptides, literal letters, or otherwise. Its own patterns play no part. */
    public MotifReader notationOf(Query query) {
        MatchRules wanted = query.options(false).rules;
        rules.prosite = wanted.prosite;
        rules.literal = wanted.literal && !wanted.prosite;
        rules.regex = wanted.regex;
        options.type = wanted.translate ? SequenceType.PROTEIN : type;
        options.notation = rules.regex
                ? PatternOptions.Notation.REGEX
                : rules.prosite
                        ? PatternOptions.Notation.PROSITE
                        : rules.literal ? PatternOptions.Notation.LITERAL : PatternOptions.Notation.LETTERS;
        return this;
    }

    /** Chooses a table's column of patterns, by its heading or by its number from 1. */
    public MotifReader patternColumn(String column) {
        options.patternColumn = Objects.requireNonNull(column, "column");
        return this;
    }

    /** Chooses a table's column of names, by its heading or by its number from 1. */
    public MotifReader nameColumn(String column) {
        options.nameColumn = Objects.requireNonNull(column, "column");
        return this;
    }

    /** Sets who hears which columns were chosen, and which lines were taken for headings. */
    public MotifReader listener(Listener listener) {
        options.warnings = listener::warning;
        options.notes = listener::note;
        return this;
    }

    /**
     * Reads a file, into a list that cannot be changed.
     *
     * @throws BadPatternException if a pattern is none, with its file and line
     * @throws IOException if the file cannot be read, or could be read in two ways
     */
    public List<Motif> read(Path file) throws IOException {
        List<String> names = new StringList();
        List<String> patterns = new StringList();
        try {
            PatternFile.read(file, options, (name, pattern) -> {
                names.add(Motif.oneCell(name));
                patterns.add(pattern);
            });
        } catch (PatternFailure e) {
            throw new BadPatternException(e);
        }
        return new MotifList(names, patterns);
    }

    /**
     * Reads one pattern, and names it as it was written.
     *
     * @throws BadPatternException if it could be read in two ways
     */
    public Motif parse(String written) throws IOException {
        String tidied = PatternText.tidy(written);
        try {
            PatternText text = new PatternText(options);
            String searched = text.searched(tidied);
            String doubt = text.doubt(tidied, searched);
            if (doubt != null) {
                options.warnings.accept(doubt);
            }
            return new Motif(Motif.oneCell(tidied), searched);
        } catch (Misreading e) {
            throw new BadPatternException(new PatternFailure("pattern " + Names.quote(tidied) + ": " + e.getMessage()));
        }
    }

    /**
     * Leaves every pattern that could be a literal one as it is, and checks none, for a file whose search is not yet known.
     * PROSITE and regular expressions are still read as those.
     */
    public MotifReader deferChecks() {
        options.notation = rules.prosite || rules.regex ? options.notation : PatternOptions.Notation.UNDECIDED;
        options.check = (name, pattern) -> {};
        return this;
    }
}
