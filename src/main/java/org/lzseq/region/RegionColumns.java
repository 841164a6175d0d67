package org.lzseq.region;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lzseq.input.table.Table;

/**
 * Where the rows of one region file keep what, and from where they count. A column that the file lacks is -1.
 *
 * @param firstPosition the number of a record's first letter; an end is included where that is 1
 */
record RegionColumns(Kind kind, int record, int start, int end, int length, int strand, int name, int firstPosition) {
    /** The kinds of file. Only BED may mix its rows with regions and names. */
    enum Kind {
        BED,
        GFF,
        VCF,
        INTERVAL_LIST,
        HEADED
    }

    static final RegionColumns BED = new RegionColumns(Kind.BED, 0, 1, 2, -1, 5, 3, 0);
    static final int GFF_TYPE = 2;
    static final int GFF_ATTRIBUTES = 8;
    static final int VCF_REFERENCE = 3;
    static final int VCF_INFO = 7;

    private static final String BIOMART_RECORDS = "chromosome scaffold name";
    private static final String RECORDS =
            "seq ?(id|names?)|chr(om(osome)?)?( name)?|contig|scaffold|geno name|" + BIOMART_RECORDS;
    private static final String LISTS = "regions?|names?|ids?|sequences?|accessions?";

    /** Tells the kind of a file without a header from its first lines. */
    static RegionColumns of(List<Table.Row> top) {
        String first = top.isEmpty() ? "" : top.get(0).text();
        Table.Row data = top.stream()
                .filter(row -> !row.isComment() && !row.text().matches("(track|browser)\\b.*"))
                .findFirst()
                .orElse(new Table.Row(0, "", List.of()));
        boolean wide = data.cells().size() >= 8;
        if (first.startsWith("##gff-version")
                || (wide
                        && !isNumber(data, 1)
                        && isNumber(data, 3)
                        && isNumber(data, 4)
                        && data.cell(6).matches("[-+.?]"))) {
            return new RegionColumns(Kind.GFF, 0, 3, 4, -1, 6, -1, 1);
        }
        if (first.startsWith("##fileformat=VCF")
                || first.startsWith("#CHROM\tPOS\tID\tREF")
                || (wide
                        && isNumber(data, 1)
                        && !isNumber(data, 2)
                        && data.cell(VCF_REFERENCE).matches("(?i)[ACGTN]+"))) {
            return new RegionColumns(Kind.VCF, 0, 1, -1, -1, -1, 2, 1);
        }
        return first.matches("@(HD|SQ)\t[A-Z]{2}:.*")
                ? new RegionColumns(Kind.INTERVAL_LIST, 0, 1, 2, -1, 3, 4, 1)
                : BED;
    }

    private static boolean isNumber(Table.Row row, int column) {
        return RegionParser.number(row.cell(column)) >= 0;
    }

    /** Returns what a header says, or null if the cells are none. Headings that it does not know stand over BED. */
    static @Nullable RegionColumns ofHeader(List<String> cells) {
        List<String> words = cells.stream().map(Table::words).toList();
        int record = find(words, RECORDS);
        int start =
                findOrLike(words, "(chrom|chr|tx|geno|seq|region)? ?start( pos(ition)?| bp)?|begin|from", "start", 1);
        int end =
                findOrLike(words, "(chrom|chr|tx|geno|seq|region)? ?(end|stop)( pos(ition)?| bp)?|to", "(end|stop)", 2);
        int position = start < 0 ? find(words, "pos(ition)?") : -1;
        int length = find(words, "width|length|len|size");
        record = record < 0 ? find(words, LISTS) : record;
        if (record < 0 || cells.stream().anyMatch(cell -> RegionParser.number(cell) >= 0)) {
            return null;
        }
        boolean own = cells.get(record).equals("seqID");
        if (!own && position < 0 && (start < 0 || (end < 0 && length < 0))) {
            return record == 0 || words.subList(0, record).stream().allMatch(String::isEmpty)
                    ? BED.shifted(words.get(0).isEmpty() ? record : 0)
                    : null;
        }
        int name = find(words, "(pattern |pair |feature |gene |peak )?(name|id)");
        boolean asBed = record == 0 && start == 1 && end == 2;
        boolean fromOne = own
                || position >= 0
                || words.get(record).matches("seqnames|" + BIOMART_RECORDS)
                || (!asBed && isKnownToCountFromOne(words));
        int strand = find(words, "strand|orientation|sense");
        return new RegionColumns(
                Kind.HEADED,
                record,
                Math.max(start, position),
                end,
                length,
                strand < 0 && asBed ? BED.strand : strand,
                asBed && words.size() <= BED.name ? BED.name : name,
                fromOne ? 1 : 0);
    }

    private static int find(List<String> words, String headings) {
        return IntStream.range(0, words.size())
                .filter(i -> words.get(i).matches(headings))
                .findFirst()
                .orElse(-1);
    }

    /** Failing an exact heading, takes one such as "peak start": the only one, or the one where BED has that column. */
    private static int findOrLike(List<String> words, String headings, String word, int inBed) {
        int exact = find(words, headings);
        List<Integer> like = IntStream.range(0, words.size())
                .filter(i -> words.get(i).matches(".*\\b" + word + "\\b.*"))
                .boxed()
                .toList();
        return exact >= 0 ? exact : like.contains(inBed) ? inBed : like.size() == 1 ? like.get(0) : -1;
    }

    /** The columns of GFF and GTF, of a mutation table (MAF), and of featureCounts (SAF). */
    private static boolean isKnownToCountFromOne(List<String> words) {
        return String.join(",", words)
                .matches(
                        ".*,source,(type|feature),start,end\\b.*|.*,start position,end position\\b.*|gene ?id,chr,start,end,strand.*");
    }

    /** Tells whether the record, start and end stand side by side, in the order of BED. */
    boolean isInBedOrder() {
        return start == record + 1 && end == record + 2;
    }

    /** Returns the same columns behind some more, such as one of row numbers. */
    RegionColumns shifted(int by) {
        IntUnaryOperator shift = column -> column < 0 ? column : column + by;
        return by == 0
                ? this
                : new RegionColumns(
                        Kind.HEADED,
                        record + by,
                        shift.applyAsInt(start),
                        shift.applyAsInt(end),
                        shift.applyAsInt(length),
                        shift.applyAsInt(strand),
                        shift.applyAsInt(name),
                        firstPosition);
    }

    RegionColumns countingFrom(int position) {
        return new RegionColumns(kind, record, start, end, length, strand, name, position);
    }

    RegionColumns withoutLength() {
        return new RegionColumns(kind, record, start, end, -1, strand, name, firstPosition);
    }
}
