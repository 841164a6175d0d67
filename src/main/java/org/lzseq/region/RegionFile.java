package org.lzseq.region;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lzseq.failure.Setting;
import org.lzseq.input.Cells;
import org.lzseq.input.Lines;
import org.lzseq.input.table.Table;
import org.lzseq.primitive.Names;

/** Streams regions from a table, by its {@link RegionColumns}, or from one region or name a line. */
public final class RegionFile implements Region.Cursor, Closeable {
    private static final int BLOCK_COUNT = 9;
    private static final List<Pattern> FEATURE_NAMES = Stream.of(
                    "Name=", "ID=", "transcript_id ", "gene_name ", "gene_id ")
            .map(key -> Pattern.compile("(?:^|; ?)" + key + "\"?([^\";]+)"))
            .toList();

    private static final Pattern VARIANT_END = Pattern.compile("(?:^|;)END=(\\d{1,18})(;|$)");

    private final Lines lines;
    private final Table table;
    private final RegionParser parser;
    private final ExtractOptions options;
    private final Supplier<String> place;

    /** Whether no row at the top has numbers, so that words after a name can only be its description. */
    private final boolean isList;

    private RegionColumns columns;
    private long line;

    /** The cells of the header, until the first row after it has been seen; and whether it is split at blanks. */
    private List<String> header = List.of();

    private boolean byWords;
    private boolean started;
    private boolean ended;
    private @Nullable IOException titleError;

    public RegionFile(Path path, RegionParser parser, ExtractOptions options) throws IOException {
        this.lines = Lines.open(path, true);
        this.parser = parser;
        this.options = options;
        this.place = () -> lines.place(line) + ": ";
        try {
            // A bar is no delimiter here, since names such as sp|P00001|ONE have it.
            this.table = new Table(lines, null, "\t;,");
            this.columns = RegionColumns.of(table.top());
            if (options.feature != null && columns.kind() != RegionColumns.Kind.GFF) {
                throw lines.errorInFile(
                        "this is not GFF or GTF, so its rows have no type; leave out " + Setting.FEATURE);
            }
        } catch (IOException e) {
            lines.close();
            throw e;
        }
        this.isList = table.top().stream()
                .noneMatch(row -> !row.isComment()
                        && row.text()
                                .matches(
                                        "[^>@].*?[\\s,;]\"?\\d[\\d.,E+]*\"?[\\s,;]+\"?\\d.*|[^>@\\s]+\\s+\\d\\S*\\s*"));
    }

    @Override
    public @Nullable Region next() throws IOException {
        for (Table.Row row = ended ? null : table.next(); row != null; row = ended ? null : table.next()) {
            line = row.line();
            Region region =
                    switch (columns.kind()) {
                        case BED -> readTyped(row);
                        case HEADED -> readHeaded(row);
                        default -> readAnnotation(row);
                    };
            if (region != null) {
                started = true;
                return region;
            }
        }
        if (!started && titleError != null) {
            throw titleError;
        }
        if (!started) {
            options.warnings.accept(lines.name() + " holds no regions"
                    + (options.feature == null ? "" : " of the type " + Names.quote(options.feature)));
        }
        return null;
    }

    /** Reads a line of a file without a header: BED, a region, a name, or what may come before those. */
    private @Nullable Region readTyped(Table.Row given) throws IOException {
        if (given.cells().size() > 2
                && RegionParser.number(given.cell(1)) >= 0
                && given.text().indexOf('\t') > 0
                && parser.namesRecord(given.cell(0))) {
            return interval(given);
        }
        String whole = Cells.unquote(given.text().strip());
        if (isRegionAlone(whole)) {
            return parser.parse(whole, place);
        }
        Table.Row row = split(given);
        boolean known = parser.namesRecord(row.cell(0));
        boolean numeric = RegionParser.number(row.cell(1)) >= 0;
        if (!known && whole.matches("[>@].+")) {
            return parser.parse(Cells.words(whole.substring(1)).get(0), place);
        }
        if ((!known && (readHeader(given, row) || given.isComment()))
                || (!numeric
                        && whole.matches("track(\\s.*)?|browser.*")
                        && !(known && row.cells().size() == 1))) {
            return null;
        }
        String firstWord = Cells.words(row.cell(0) + " .").get(0);
        if (row.filled().size() == 1 ? known : isList && !numeric && parser.namesRecord(firstWord)) {
            String second = Cells.words(String.join(" ", row.filled()) + " .").get(1);
            if (!second.equals(firstWord) && parser.namesRecord(second)) {
                throw new IOException(place.get() + Names.quote(second)
                        + " could be a description or another region; give one region a line");
            }
            return parser.parse(known ? row.cell(0) : firstWord, place);
        }
        if (!started
                && !known
                && !numeric
                && titleError == null
                && row.cell(0).indexOf(':') < 0
                && whole.indexOf(' ') > 0) {
            titleError = new IOException(place.get() + Names.quote(whole) + " is neither a region nor BED");
            options.warnings.accept(place.get() + Names.quote(whole) + " is taken for a title");
            return null;
        }
        return row.filled().size() <= 1 ? parser.parse(row.cell(0), place) : interval(row);
    }

    /** "chr1:1,000-2,000" is one region, and not a row of cells. */
    private boolean isRegionAlone(String text) {
        return text.indexOf('\t') < 0 && text.indexOf(';') < 0 && !text.endsWith(",") && parser.namesRecord(text);
    }

    /** Typed BED may have blanks for some or all of its tabs, and empty cells in front. */
    private static Table.Row split(Table.Row given) {
        Table.Row row = given.resplit();
        List<String> words =
                Cells.words(row.text()).stream().map(Cells::unquote).toList();
        boolean tabbed = row.text().indexOf('\t') >= 0;
        boolean blanks = tabbed
                ? row.cell(0).indexOf(' ') > 0 || row.cell(1).indexOf(' ') > 0
                : row.cells().size() == 1 || (words.size() > 2 && RegionParser.number(words.get(1)) >= 0);

        return new Table.Row(
                row.line(),
                row.text(),
                blanks ? words : row.cells().stream().dropWhile(String::isEmpty).toList());
    }

    /** A header comes before the first region, but this program's own may come again, where results were joined. */
    private boolean readHeader(Table.Row given, Table.Row split) {
        byWords = given.resplit().cells().size() == 1;
        List<String> cells = byWords ? split.cells() : given.resplit().cells();
        RegionColumns headed = started && !cells.contains("seqID") ? null : RegionColumns.ofHeader(cells);
        if (headed != null && !(given.isComment() && (byWords || headed.start() < 0))) {
            columns = headed;
            header = cells;
        }
        return headed != null;
    }

    private @Nullable Region readHeaded(Table.Row given) throws IOException {
        String whole = Cells.unquote(given.text().strip());
        if (columns.start() < 0 && isRegionAlone(whole)) {
            return parser.parse(whole, place);
        }
        Table.Row row = byWords && columns.start() >= 0 ? split(given) : given.resplit();
        if (!parser.namesRecord(row.cell(columns.record()))
                && (given.isComment() || (row.cells().contains("seqID") && readHeader(given, row)))) {
            return null;
        }
        if (!header.isEmpty()) {
            settleColumns(row);
        }
        return columns.start() < 0 || row.filled().size() == 1
                ? parser.parse(row.cell(columns.record()), place)
                : interval(row);
    }

    /** The first row shows whether R put row numbers in front, and its length shows from where the table counts. */
    private void settleColumns(Table.Row row) throws IOException {
        boolean width = columns.length() >= 0
                && Table.words(header.get(columns.length())).equals("width");
        boolean commented = header.get(0).startsWith("#");
        boolean ucsc = columns.start() >= 0 && header.get(columns.start()).matches("(chrom|tx|geno)Start");
        if (!commented && hasRowNumber(row)) {
            columns = columns.shifted(1);
        }
        header = List.of();
        if (columns.end() >= 0 && columns.length() >= 0) {
            long extra = number(row, columns.length()) - (number(row, columns.end()) - number(row, columns.start()));
            if (extra == 0 || (extra == 1 && (width || !(commented || number(row, columns.start()) == 0)))) {
                columns = columns.countingFrom((int) extra);
                return;
            }
            if (!width) {
                options.warnings.accept(place.get() + "the length is not that from start to end, and is passed over");
                columns = columns.withoutLength();
            }
        }
        if (columns.start() >= 0
                && columns.firstPosition() == 0
                && !ucsc
                && !(columns.record() == 0 && columns.isInBedOrder())) {
            options.warnings.accept(
                    lines.name()
                            + ": starts are taken to count from 0, as in BED; if they count from 1, head the column of records 'seqnames'");
        }
    }

    /** R gives its row numbers no heading, so its rows have one cell more than its header. */
    private boolean hasRowNumber(Table.Row row) throws IOException {
        boolean possible = row.cells().size() == header.size() + 1
                && !row.cell(header.size()).isEmpty()
                && !header.get(0).isEmpty()
                && row.cell(0).matches("\\d+")
                && parser.namesRecord(row.cell(columns.record() + 1))
                && number(row, columns.start() + 1) >= 0;
        boolean sure = row.text().startsWith("\"") || !parser.namesRecord(row.cell(columns.record()));
        if (possible && !sure && countsUp()) {
            throw new IOException(
                    place.get() + "the first column could be row numbers or records; give every column a heading");
        }
        return possible && sure;
    }

    /** Tells whether the first cells of the rows at the top are 1, 2, 3 and so on, as row numbers are and records seldom. */
    private boolean countsUp() {
        List<String> firsts = table.top().stream()
                .filter(row -> row.line() >= line)
                .map(row -> split(row).cell(0))
                .toList();
        return firsts.size() > 1
                && IntStream.range(0, firsts.size()).allMatch(i -> firsts.get(i).equals(Integer.toString(i + 1)));
    }

    private @Nullable Region readAnnotation(Table.Row row) throws IOException {
        ended = row.text().startsWith("##FASTA");
        boolean gff = columns.kind() == RegionColumns.Kind.GFF;
        if (row.isComment()
                || row.text().matches(columns.kind() == RegionColumns.Kind.INTERVAL_LIST ? "@.*" : "(track|browser) .*")
                || (gff && options.feature != null && !options.feature.equals(row.cell(RegionColumns.GFF_TYPE)))) {
            return null;
        }
        return interval(row);
    }

    private Region interval(Table.Row row) throws IOException {
        long given = number(row, columns.start());
        long start = given < 0 ? -1 : given - columns.firstPosition();
        long end = end(row, start);
        if (given == 0 && start < 0) {
            throw new IOException(place.get() + "this kind of file counts from 1, but the start is 0");
        }
        if (columns.end() >= 0 && columns.length() >= 0 && number(row, columns.length()) != end - start) {
            throw new IOException(
                    place.get() + "the width contradicts the start and the end; mend the row, or remove that column");
        }
        Region region = parser.interval(
                row.cell(columns.record()), start, end, strand(row), options.header == null ? "" : name(row), place);
        return options.split
                        && columns.kind() != RegionColumns.Kind.GFF
                        && columns.start() == 1
                        && row.cells().size() > BLOCK_COUNT + 2
                ? withBlocks(region, row, start, end)
                : region;
    }

    /** Ensembl's tables, which count from 1, have 1 and -1 for the strands. */
    private String strand(Table.Row row) {
        String strand = row.cell(columns.strand());
        return columns.firstPosition() == 0 ? strand : strand.equals("1") ? "+" : strand.equals("-1") ? "-" : strand;
    }

    private long end(Table.Row row, long start) {
        if (columns.kind() == RegionColumns.Kind.VCF) {
            Matcher end = VARIANT_END.matcher(row.cell(RegionColumns.VCF_INFO));
            return row.cell(RegionColumns.VCF_REFERENCE + 1).startsWith("<") && end.find()
                    ? Long.parseLong(end.group(1))
                    : start + row.cell(RegionColumns.VCF_REFERENCE).length();
        }
        if (columns.end() >= 0) {
            return number(row, columns.end());
        }
        long length = columns.length() < 0 ? 1 : number(row, columns.length());
        return length < 0 ? -1 : start + length;
    }

    private String name(Table.Row row) {
        if (columns.kind() != RegionColumns.Kind.GFF) {
            return row.cell(columns.name());
        }
        return FEATURE_NAMES.stream()
                .map(key -> key.matcher(row.cell(RegionColumns.GFF_ATTRIBUTES)))
                .filter(Matcher::find)
                .map(found -> found.group(1))
                .findFirst()
                .orElse(row.cell(RegionColumns.GFF_TYPE));
    }

    /** The first and the last block take the region's flanks, and all are clipped as it was. */
    private Region withBlocks(Region region, Table.Row row, long start, long end) throws IOException {
        long[] sizes = Stream.of(row.cell(BLOCK_COUNT + 1).split(",", 0))
                .mapToLong(RegionParser::number)
                .toArray();
        long[] offsets = Stream.of(row.cell(BLOCK_COUNT + 2).split(",", 0))
                .mapToLong(RegionParser::number)
                .toArray();
        List<Region.Block> blocks = new ArrayList<>();
        long reached = start;
        for (int i = 0;
                i < Math.min(sizes.length, offsets.length)
                        && sizes[i] >= 0
                        && start + offsets[i] >= reached
                        && start + offsets[i] + sizes[i] <= end;
                i++) {
            long from = start + offsets[i];
            reached = from + sizes[i];
            blocks.add(new Region.Block(
                    from == start ? region.start() : Math.min(from, region.end()),
                    reached == end ? region.end() : Math.min(reached, region.end())));
        }
        if (blocks.isEmpty()
                || blocks.size() != number(row, BLOCK_COUNT)
                || blocks.size() != Math.max(sizes.length, offsets.length)) {
            throw new IOException(
                    place.get() + "the blocks must be as many as column 10 says, in order, and within the feature");
        }
        return new Region(
                region.record(),
                region.start(),
                region.end(),
                region.minus(),
                region.label(),
                region.described(),
                blocks);
    }

    private static long number(Table.Row row, int column) {
        return RegionParser.number(row.cell(column));
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }
}
