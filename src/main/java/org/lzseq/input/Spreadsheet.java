package org.lzseq.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Iterator;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.jspecify.annotations.Nullable;
import org.lzseq.failure.Failures;
import org.lzseq.primitive.ByteBuilder;

/** Turns the first sheet of an {@code .xlsx} file into tab-separated text, a line for each row. Only such a file loads it. */
final class Spreadsheet {
    private static final int LARGEST = 1 << 28;
    private static final int MOST_ROWS = 1 << 20;

    private Spreadsheet() {}

    static InputStream toText(InputStream zip, String name) throws IOException {
        ByteBuilder text = new ByteBuilder();
        try (zip;
                ReadableWorkbook book = new ReadableWorkbook(zip);
                Stream<Row> rows = book.getFirstSheet().openStream()) {
            int line = 1;
            for (Iterator<Row> all = rows.iterator(); all.hasNext(); ) {
                Row row = all.next();
                if (row.getRowNum() > MOST_ROWS || text.size() > LARGEST) {
                    throw new IOException("the sheet is too large");
                }
                for (; line < row.getRowNum(); line++) {
                    text.add('\n');
                }
                for (int column = 0; column < row.getCellCount(); column++) {
                    text.add(column == 0 ? "" : "\t").add(text(row.getCell(column)));
                }
            }
        } catch (IOException | RuntimeException e) {
            throw new IOException(
                    name + ": this is a zip archive or a spreadsheet, but cannot be read as .xlsx ("
                            + Failures.reason(e) + "); save it as text",
                    e);
        }
        return new ByteArrayInputStream(text.array(), 0, text.size());
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        if (cell.getType() == CellType.NUMBER && Math.abs(cell.asNumber().scale()) < 100) {
            return cell.asNumber().stripTrailingZeros().toPlainString();
        }
        String text = cell.getText().replaceAll("[\\t\\r\\n]+", " ");
        return text.contains("\"") ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }
}
