package org.lzseq.input.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lzseq.failure.Setting;
import org.lzseq.primitive.Names;

/** Chooses the columns of a pattern table, once for the file: as the user says, or by its header, or by its rows. */
final class PatternColumns {
    private static final int NONE = -1;
    private static final int ARTIC_NAME = 3;
    private static final int ARTIC_SEQUENCE = 6;

    /** From this length on, letters in the first column could well be a primer or a peptide, and not a name. */
    private static final int PRIMER_LENGTH = 10;

    private static final int PEPTIDE_LENGTH = 6;

    /** Of a long table, so many rows from the top are judged, and as many from all over the rest. */
    private static final int JUDGED_ROWS = 1000;

    private final Table table;
    private final PatternText text;
    private final Table.@Nullable Row header;
    private final List<Table.Row> rows;
    final int pattern;
    final int name;

    /** The rows are those of several cells, and there is a header or at least one of them. */
    PatternColumns(Table table, PatternOptions options, Table.@Nullable Row header, List<Table.Row> all)
            throws IOException {
        this.table = table;
        this.text = new PatternText(options);
        this.header = header;
        this.rows = sample(all);
        List<Integer> filled = columns()
                .filter(column -> cells(column).findAny().isPresent())
                .boxed()
                .toList();
        boolean artic = header == null && isArtic();
        int given = options.nameColumn == null ? NONE : find(options.nameColumn, Setting.NAME_COLUMN);
        if (options.patternColumn != null) {
            pattern = find(options.patternColumn, Setting.PATTERN_COLUMN);
        } else {
            pattern = header != null ? byHeading(header, given) : artic ? ARTIC_SEQUENCE : byContent(filled, given);
        }
        if (given != NONE) {
            name = given;
        } else {
            name = header != null
                    ? nameByHeading(header)
                    : artic
                            ? ARTIC_NAME
                            : filled.stream()
                                    .filter(column -> column != pattern && !holdsSequences(column))
                                    .findFirst()
                                    .orElse(NONE);
        }
        boolean plain = filled.size() < 2 || (filled.size() == 2 && name != NONE && (header != null || name < pattern));
        if (!plain && (options.patternColumn == null || options.nameColumn == null)) {
            options.notes.accept(table.name() + ": the patterns are taken from column " + describe(pattern)
                    + (name == NONE
                            ? ", and named after themselves"
                            : ", and their names from column " + describe(name)));
        }
    }

    private static List<Table.Row> sample(List<Table.Row> all) {
        int step = Math.max(1, all.size() / JUDGED_ROWS);
        return IntStream.range(0, all.size())
                .filter(i -> i < JUDGED_ROWS || i % step == 0)
                .mapToObj(all::get)
                .toList();
    }

    private IntStream columns() {
        return IntStream.range(
                0,
                Math.max(
                        header == null ? 0 : header.cells().size(),
                        rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0)));
    }

    private Stream<String> cells(int column) {
        return rows.stream().map(row -> row.cell(column)).filter(cell -> !cell.isEmpty());
    }

    private boolean mostly(int column, Predicate<String> test) {
        return 2 * cells(column).filter(test).count() > cells(column).count();
    }

    private double length(int column) {
        return cells(column).mapToInt(text::length).average().orElse(0);
    }

    private String describe(int column) {
        return (column + 1)
                + (header == null || header.cell(column).isEmpty()
                        ? ""
                        : " (" + Names.quote(header.cell(column)) + ")");
    }

    private Table.Row firstRow() {
        return header == null ? rows.get(0) : header;
    }

    private int find(String wanted, Setting option) throws IOException {
        List<Integer> named = columns()
                .filter(column -> header != null && header.cell(column).equalsIgnoreCase(wanted))
                .boxed()
                .toList();
        int number = wanted.matches("\\d{1,6}") ? Integer.parseInt(wanted) : 0;
        if (named.size() != 1 && (number < 1 || number > columns().count())) {
            throw table.error(
                    firstRow(),
                    option + ": " + (named.isEmpty() ? "no column is" : "several columns are") + " called "
                            + Names.quote(wanted) + "; there are "
                            + columns().limit(30).mapToObj(this::describe).collect(Collectors.joining(", ")));
        }
        return named.size() == 1 ? named.get(0) : number - 1;
    }

    private boolean isArtic() {
        return rows.stream()
                        .allMatch(row -> row.cell(1).matches("\\d+")
                                && row.cell(2).matches("\\d+")
                                && row.cell(5).matches("[+-]"))
                && mostly(ARTIC_SEQUENCE, text::isPattern);
    }

    private int byHeading(Table.Row headings, int names) throws IOException {
        List<Integer> headed = columns()
                .filter(column -> column != names && Headings.patternRank(headings.cell(column)) >= 0)
                .boxed()
                .toList();
        List<Integer> fitting = headed.stream()
                .filter(column -> mostly(column, text::isPattern))
                .toList();
        List<Integer> candidates = fitting.isEmpty() ? headed : fitting;
        if (candidates.isEmpty()) {
            return byContent(columns().boxed().toList(), names);
        }
        int best = candidates.stream()
                .mapToInt(column -> Headings.patternRank(headings.cell(column)))
                .min()
                .orElseThrow();
        int winner = only(candidates.stream()
                .filter(column -> Headings.patternRank(headings.cell(column)) == best)
                .toList());
        return only(candidates.stream()
                .filter(column -> column == winner
                        || (Headings.isRival(headings.cell(column), headings.cell(winner))
                                && mostly(column, text::isSurelyPattern)
                                && length(column) > 3))
                .toList());
    }

    /** A name comes first as a rule, so the first column has the patterns only if it looks less like names than any. */
    private int byContent(List<Integer> all, int names) throws IOException {
        List<Integer> columns = all.stream().filter(column -> column != names).toList();
        if (columns.size() < 2) {
            return columns.isEmpty() ? names : columns.get(0);
        }
        int first = columns.get(0);
        int second = columns.get(1);
        List<Integer> candidates = new ArrayList<>();
        for (int column : columns.subList(1, columns.size())) {
            boolean sure = mostly(column, text::isSurelyPattern) && length(column) > 3;
            if (sure
                    || (column == second
                            && mostly(column, cell -> text.isPattern(cell) && !cell.matches("[A-Z][a-z].*")))) {
                candidates.add(column);
            }
        }
        boolean repeatsSecond =
                rows.stream().allMatch(row -> row.cell(first).equalsIgnoreCase(PatternText.tidy(row.cell(second))));
        boolean rival = text.isNucleotide()
                ? holdsSequences(first)
                : cells(first).allMatch(text::isSurelyPattern)
                        && length(first) >= PEPTIDE_LENGTH
                        && candidates.stream().allMatch(column -> length(first) > length(column));
        if ((rival || (names != NONE && mostly(first, text::isPattern))) && !repeatsSecond) {
            // Names are seldom all made of residues, so one that is not settles it.
            candidates.removeIf(column -> !text.isNucleotide() && !cells(column).allMatch(text::isPattern));
            candidates.add(0, first);
        }
        return candidates.isEmpty() ? second : only(candidates);
    }

    private boolean holdsSequences(int column) {
        return text.isNucleotide()
                && mostly(
                        column,
                        cell -> (text.length(cell) > 3 && text.isBases(text.bare(cell)))
                                || (text.length(cell) >= PRIMER_LENGTH && text.isPattern(cell)))
                && !rows.stream()
                        .allMatch(row -> row.cell(column).equalsIgnoreCase(PatternText.tidy(row.cell(column + 1))));
    }

    private int only(List<Integer> candidates) throws IOException {
        if (candidates.size() > 1) {
            throw table.error(
                    firstRow(),
                    "several columns could hold the patterns: "
                            + candidates.stream().map(this::describe).collect(Collectors.joining(" and "))
                            + "; choose one with " + Setting.PATTERN_COLUMN
                            + (text.isNucleotide() ? ", or give primer pairs to '" + Setting.PAIRS + "'" : ""));
        }
        return candidates.get(0);
    }

    /** A gene names a guide only where the table has no name of the guide's own that tells more rows apart. */
    private int nameByHeading(Table.Row headings) {
        int firstFilled = headings.cells().indexOf(headings.filled().get(0));
        int named = columns()
                .filter(column -> column != pattern && Headings.isOfNames(headings.cell(column)))
                .findFirst()
                .orElse(firstFilled < pattern ? firstFilled : NONE);
        if (named == NONE || !Headings.isOfTargets(headings.cell(named))) {
            return named;
        }
        boolean library = Table.words(String.join(" ", headings.cells())).matches(".*\\b(uid|sgrna)\\b.*");
        long targets = cells(named).distinct().count();
        return columns()
                .filter(column -> column != pattern
                        && Headings.isOfOwnNames(headings.cell(column))
                        && (library || cells(column).distinct().count() > targets))
                .findFirst()
                .orElse(library && targets < rows.size() ? NONE : named);
    }
}
