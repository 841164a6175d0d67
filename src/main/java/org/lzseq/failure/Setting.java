package org.lzseq.failure;

/**
 * What a message may tell its reader to change. Each prints as its flag while a command runs, and otherwise as the
 * method of the Java API, so one message serves both kinds of reader.
 */
public enum Setting {
    ALL_ENDS("--all-ends", "Query.allEnds"),
    ALPHABET("--alphabet", "IndexBuilder.alphabet"),
    AMBIGUOUS("--ambiguous", "Query.ambiguous"),
    BACKGROUND("--background", "Query.background"),
    BEST("--best", "Query.best"),
    BUILD("lzseq index", "IndexBuilder.build"),
    CIRCULAR("--circular", "IndexBuilder.circular"),
    CONTEXT("--context", "the context of LzIndex.writeTable"),
    DROP_RMQ("--drop-rmq", "IndexBuilder.dropRmq"),
    EDITS("-e", "Query.edits"),
    EQUATE_IL("--equate-il", "Query.equateIl"),
    EXACT_END("--exact-end", "Query.exactEnd"),
    FEATURE("--feature", "Extractor.feature"),
    FLANK("--flank", "Extractor.flank"),
    FORMAT("--format", "Extractor.format"),
    GENETIC_CODE("--genetic-code", "Query.geneticCode"),
    INVERT("--invert", "Query.invert"),
    LITERAL("--literal", "Query.literal"),
    LOOSE_NAMES("--loose-names", "Extractor.looseNames"),
    MATE_SUFFIXES("--mate-suffixes", "IndexBuilder.mateSuffixes"),
    MATRIX("--matrix", "Query.ofMatrices"),
    MAX_GAPS("--max-gaps", "Query.maxGaps"),
    MAX_HITS("--max-hits", "Query.maxHits"),
    MAX_LENGTH("--max-length", "Amplifier.maxLength"),
    MAX_MEMORY("--max-memory", "IndexBuilder.maxMemory"),
    MIN_LENGTH("--min-length", "Amplifier.minLength"),
    MIN_SCORE("--min-score", "Query.minScore"),
    MISMATCHES("-m", "Query.mismatches"),
    NAME_COLUMN("--name-column", "MotifReader.nameColumn"),
    OUTPUT("-o", "the Path argument"),
    PAIRS("lzseq amplicon", "Amplifier"),
    PATTERN_COLUMN("--pattern-column", "MotifReader.patternColumn"),
    PROSITE("--prosite", "Query.prosite"),
    P_VALUE("--pvalue", "Query.pValue"),
    REGEX("--regex", "Query.regex"),
    RECORD_NAMES("lzseq info --sequences", "LzIndex.name"),
    REVERSE_COMPLEMENT("-i", "Extractor.reverseComplement"),
    SAMPLE("--sample", "IndexBuilder.sample"),
    STRANDED("-s", "Extractor.stranded"),
    STRATEGY("--strategy", "Query.strategy"),
    TEMPORARY_FOLDER("--tmp-dir", "temporaryFolder"),
    THREADS("-j", "threads"),
    TOP("--top", "the top of LzIndex.listTop"),
    TRANSLATE("--translate", "Query.translate"),
    WIDTH("-w", "Extractor.width");

    /** Present while a command runs. Inherited, because messages are also built on the threads that it starts. */
    private static final InheritableThreadLocal<Boolean> IN_COMMAND = new InheritableThreadLocal<>();

    private final String flag;
    private final String method;

    Setting(String flag, String method) {
        this.flag = flag;
        this.method = method;
    }

    /** Makes settings print as flags, on this thread and on those that it starts from now on. */
    public static void beginCommand() {
        IN_COMMAND.set(true);
    }

    /** Makes settings print as methods again on this thread. */
    public static void endCommand() {
        IN_COMMAND.remove();
    }

    /** Returns the setting with a value, as its reader would write it. */
    public String with(Object value) {
        return IN_COMMAND.get() != null ? flag + " " + value : method + "(" + value + ")";
    }

    @Override
    public String toString() {
        return IN_COMMAND.get() != null ? flag : method;
    }
}
