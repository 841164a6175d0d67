package org.lzseq.region;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lzseq.input.Cells;
import org.lzseq.input.Lines;
import org.lzseq.primitive.Names;

/** Streams regions from BED, from one region or name a line, or from a table that {@code locate} or {@code list} wrote. */
public final class RegionFile implements Region.Cursor, Closeable {
    private static final Pattern NAME_HEADING =
            Pattern.compile("(?i)seq_?(id|name)|chr(om(osome)?)?|contig|regions?|names?|ids?|sequences?");

    private final Lines lines;
    private final RegionParser parser;
    private final ExtractOptions options;
    private final Supplier<String> place;
    private final int[] bedColumns = {0, 1, 2, 5};

    /** The columns of name, start, end and strand, where a header has given them. */
    private int[] columns = bedColumns;

    private int firstPosition;
    private boolean started;
    private @Nullable IOException titleError;

    public RegionFile(Path path, RegionParser parser, ExtractOptions options) throws IOException {
        this.lines = Lines.open(path);
        this.parser = parser;
        this.options = options;
        this.place = () -> lines.place(lines.number() - 1) + ": ";
    }

    @Override
    public @Nullable Region next() throws IOException {
        for (String line = lines.readText(); line != null; line = lines.readText()) {
            Region region = line.isBlank() ? null : read(line);
            if (region != null) {
                started = true;
                return region;
            }
        }
        if (!started && titleError != null) {
            throw titleError;
        }
        if (!started) {
            options.warnings.accept(lines.name() + " holds no regions");
        }
        return null;
    }

    private @Nullable Region read(String line) throws IOException {
        String whole = Cells.unquote(line.strip());
        if (columns == bedColumns && whole.indexOf('\t') < 0 && parser.namesRecord(whole) && isRegionAlone(whole)) {
            return parser.parse(whole, place);
        }
        List<String> cells = split(line);
        boolean known = parser.namesRecord(cell(cells, 0));
        if (!known && (Cells.isBlankOrComment(line) || readHeader(cells))) {
            return null;
        }
        boolean numeric = RegionParser.number(cell(cells, 1)) >= 0;
        if (!numeric
                && (whole.startsWith("track ")
                        || whole.startsWith("track\t")
                        || whole.startsWith("browser")
                        || whole.equals("track"))
                && !(known && cells.size() == 1)) {
            return null;
        }
        if (!started
                && !known
                && !numeric
                && titleError == null
                && columns == bedColumns
                && cells.get(0).indexOf(':') < 0
                && whole.indexOf(' ') > 0) {
            titleError = new IOException(place.get() + Names.quote(whole) + " is neither a region nor BED");
            options.warnings.accept(place.get() + Names.quote(whole) + " is taken for a title");
            return null;
        }
        if (columns[1] < 0 || cells.stream().skip(1).allMatch(String::isEmpty)) {
            return parser.parse(cell(cells, 0), place);
        }
        long start = RegionParser.number(cell(cells, 1));
        return parser.interval(
                cell(cells, 0),
                start < 0 ? -1 : start - firstPosition,
                RegionParser.number(cell(cells, 2)),
                cell(cells, 3),
                place);
    }

    /** Tells "chr1:1,000-2,000" from a row whose name has a colon, or that ends in empty cells. */
    private static boolean isRegionAlone(String text) {
        return text.indexOf(';') < 0 && !text.endsWith(",");
    }

    private List<String> split(String line) {
        char delimiter = line.indexOf('\t') >= 0 ? '\t' : Cells.delimiter(line);
        List<String> words = delimiter == '\t' ? List.of() : Cells.words(line);
        if (words.size() > 2 && RegionParser.number(words.get(1)) >= 0) {
            return words;
        }
        List<String> cells = delimiter == 0 || delimiter == '|'
                ? words.stream().map(Cells::unquote).toList()
                : Cells.split(line, delimiter);
        if (delimiter == '\t'
                && (cells.get(0).indexOf(' ') > 0
                        || (cells.size() > 1 && cells.get(1).indexOf(' ') > 0))
                && columns == bedColumns) {
            return Cells.words(line);
        }
        int first = 0;
        while (columns == bedColumns
                && first + 1 < cells.size()
                && cells.get(first).isEmpty()) {
            first++;
        }
        return cells.isEmpty() ? List.of("") : cells.subList(first, cells.size());
    }

    private String cell(List<String> cells, int role) {
        return columns[role] >= 0 && columns[role] < cells.size() ? cells.get(columns[role]) : "";
    }

    /** A header with {@code seqID} is this program's own, whose starts count from 1. Any other stands over BED. */
    private boolean readHeader(List<String> cells) {
        int name = cells.indexOf("seqID");
        if (name >= 0) {
            columns = new int[] {name, cells.indexOf("start"), cells.indexOf("end"), cells.indexOf("strand")};
            firstPosition = 1;
            return true;
        }
        return !started && NAME_HEADING.matcher(cells.get(0)).matches() && RegionParser.number(cell(cells, 1)) < 0;
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }
}
