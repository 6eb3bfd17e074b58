package org.vitriol.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.vitriol.chem.Text;
import org.vitriol.error.InvalidInputException;

/** One sheet of an .xlsx file, streamed as CSV with a line for each of its rows. */
final class Workbook extends Reader {
    private static final int MEGABYTE = 1 << 20;
    private static final int MAX_FILE = 32 * MEGABYTE;
    private static final int MAX_UNPACKED = 256 * MEGABYTE;
    /** For a part that is no sheet, such as the strings, which are held in memory. */
    private static final int MAX_PART = 16 * MEGABYTE;
    /** The XML of one row. */
    private static final int MAX_ROW = 4 * MEGABYTE;

    private static final int MAX_ROWS = 1 << 20;
    private static final int END_OF_ROW = ('r' << 24) | ('o' << 16) | ('w' << 8) | '>';
    private static final MathContext DIGITS = new MathContext(15);
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\\\.|\\[[^]]*]|[_*].|(?i:general)");
    private static final Pattern DATE = Pattern.compile("(?i)[dmyh]");

    private final Iterator<Row> rows;
    private String line = "";
    private int at;
    private int number;

    /** The first visible sheet, if the name is empty. As a Reader, so that its library is loaded only when it is needed. */
    static Reader open(InputStream in, String name) throws IOException {
        return new Workbook(in, name);
    }

    private Workbook(InputStream in, String name) throws IOException {
        byte[] file = in.readNBytes(MAX_FILE + 1);
        require(file.length, MAX_FILE, "the workbook is larger");
        try {
            measure(file);
            ReadableWorkbook book =
                    new ReadableWorkbook(new ByteArrayInputStream(file), new ReadingOptions(true, true));
            rows = sheet(book.getSheets().toList(), name).openStream().iterator();
        } catch (InvalidInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new InvalidInputException(
                    "this is no .xlsx workbook, or a damaged one; save it again as .xlsx or as CSV");
        }
    }

    private static void require(long bytes, int limit, String what) {
        if (bytes > limit) {
            throw new InvalidInputException(
                    what + " than the limit of " + limit / MEGABYTE + " MB; save the sheet as CSV, which has none");
        }
    }

    /** Unpacks everything once into nothing, since the sizes that an archive states may be false. */
    private static void measure(byte[] file) throws IOException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(file))
                .get()) {
            long total = 0;
            byte[] buffer = new byte[1 << 16];
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                require(total + entry.getSize(), MAX_UNPACKED, "the workbook unpacks to more");
                boolean sheet = Text.key(entry.getName()).contains("worksheets/");
                try (InputStream part = zip.getInputStream(entry)) {
                    long sinceRow = 0;
                    int latest = 0;
                    for (int count = part.read(buffer); count >= 0; count = part.read(buffer)) {
                        total += count;
                        sinceRow += count;
                        for (int i = 0; sheet && i < count; i++) {
                            latest = (latest << 8) | (buffer[i] & 0xFF);
                            sinceRow = latest == END_OF_ROW ? 0 : sinceRow;
                        }
                        require(total, MAX_UNPACKED, "the workbook unpacks to more");
                        require(
                                sinceRow,
                                sheet ? MAX_ROW : MAX_PART,
                                (sheet ? "a row" : "a part") + " of the workbook unpacks to more");
                    }
                }
            }
        }
    }

    private static Sheet sheet(List<Sheet> sheets, String name) {
        return sheets.stream()
                .filter(sheet -> name.isEmpty()
                        ? sheet.getVisibility() == SheetVisibility.VISIBLE
                        : sheet.getName().strip().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("there is no sheet " + Text.quote(name) + "; there are "
                        + Text.join(", ", sheets.subList(0, Math.min(50, sheets.size())), Sheet::getName)));
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        if (at == line.length()) {
            line = nextLine();
            at = 0;
        }
        int count = Math.min(length, line.length() - at);
        line.getChars(at, at + count, buffer, offset);
        at += count;
        return line.isEmpty() ? -1 : count;
    }

    /** The library makes room for whatever column or string a cell refers to, however far off. */
    private String nextLine() throws IOException {
        try {
            return rows.hasNext() ? text(rows.next()) : "";
        } catch (InvalidInputException e) {
            throw new IOException(e.getMessage(), e);
        } catch (RuntimeException | OutOfMemoryError e) {
            throw new IOException("the sheet is damaged after row " + number, e);
        }
    }

    private String text(Row row) {
        int skipped = Math.max(0, row.getRowNum() - number - 1);
        if ((long) number + skipped >= MAX_ROWS) {
            throw new InvalidInputException("there are more rows than the limit of " + MAX_ROWS);
        }
        number += skipped + 1;
        List<String> cells = new ArrayList<>();
        long characters = 0;
        for (int column = 0; column < row.getCellCount(); column++) {
            String cell = row.getOptionalCell(column).map(Workbook::text).orElse("");
            if (!cell.isEmpty()) {
                cells.addAll(Collections.nCopies(column - cells.size(), ""));
                cells.add(cell);
            }
            characters += cell.length() + 1;
            if (characters > LineSource.MAX_LINE) {
                throw new InvalidInputException(
                        "row " + number + " is longer than the limit of " + LineSource.MAX_LINE + " characters");
            }
        }
        return "\n".repeat(skipped) + Cells.join(cells, ',') + "\n";
    }

    /** A number with all its digits; a date, a percentage or an error as a reader sees it. */
    private static String text(Cell cell) {
        if (!(cell.getValue() instanceof BigDecimal value)) {
            return cell.getValue() != null
                    ? cell.getValue().toString()
                    : cell.getType() == CellType.FORMULA && cell.getRawValue() == null ? "=" + cell.getFormula() : "";
        }
        String written = Objects.toString(cell.getDataFormatString(), "");
        String format = LITERAL.matcher(written).replaceAll("");
        if (format.contains("%")) {
            return plain(value.scaleByPowerOfTen(2)) + "%";
        } else if (DATE.matcher(format).find() && value.signum() >= 0 && value.doubleValue() < 3e6) {
            LocalDateTime date = cell.asDate();
            return value.doubleValue() < 1
                    ? date.toLocalTime().toString()
                    : date.toLocalTime().equals(LocalTime.MIDNIGHT)
                            ? date.toLocalDate().toString()
                            : date.toString();
        }
        // Laboratories show a detection limit by the format "<"0.00.
        boolean below = written.matches("[\"\\\\]?<[^;]*");
        return (below ? "<" : "") + plain(value);
    }

    private static String plain(BigDecimal value) {
        BigDecimal shown = value.round(DIGITS).stripTrailingZeros();
        return Math.abs(shown.scale()) < 25 ? shown.toPlainString() : shown.toString();
    }

    @Override
    public void close() {
        // The file is in memory.
    }
}
