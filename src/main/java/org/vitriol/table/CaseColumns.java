package org.vitriol.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.vitriol.Amount;
import org.vitriol.Conditions;
import org.vitriol.Database;
import org.vitriol.Equilibria;
import org.vitriol.chem.Analyte;
import org.vitriol.chem.Text;
import org.vitriol.chem.Units;
import org.vitriol.error.InvalidInputException;
import org.vitriol.table.ColumnHeading.Dimension;

/**
 * The columns of a table that give a row's temperature, pressure, humidity and feed. A column that was meant as an input
 * and is passed through instead would give a wrong answer in silence, so each such column is refused or doubted.
 */
public final class CaseColumns {
    public static final String NO_HEADER =
            "no header was found: it needs a column T_K or T_C, and one such as H2O_kg; or those of an analysis, such as Na (mg/L)";

    private static final Pattern TEMPERATURE = Pattern.compile("(?iu)t|θ|temp\\.?|temp[eé]ratur[ea]?");
    private static final Pattern PRESSURE = Pattern.compile("(?i)(total[ _])?(p|press?\\.?|pressure)([ _]?tot(al)?)?");
    private static final Pattern HUMIDITY = Pattern.compile("(?i)r\\.?h\\.?|(rel(ative|\\.)?[ _]?)?humidity");
    private static final Pattern INPUT_WORD = Pattern.compile(
            "(?i)temp.*(ure|[ck])|temp|pressure|press|rh|humidity|ph|aw|water|fugacity|molality|[pf]co2|[pf]o2");
    private static final Pattern RESULT_WORD = Pattern.compile(
            "(?i)expected|published|predicted|calc(ulated)?|result|ref(erence)?|uncertainty|error|sd|si|id|name|notes?");

    private static final Pattern ANSWER = Pattern.compile(
            "liquid_water_kg|water_activity|density_g_cm3|osmotic_pressure_bar|pH(_scale)?|[a-zA-Z]{1,2}\\[.*]");

    private record Column(int index, ColumnHeading heading) {
        String name() {
            return heading.name();
        }

        String unit() {
            return heading.unit();
        }
    }

    /** A column as numbers, with NaN for an empty cell. One that is not read is a humidity, or an unknown substance. */
    @SuppressWarnings("ArrayRecordComponent")
    record Input(int index, double[] values, Dimension dimension, boolean isRead) {
        /** Makes an empty amount zero. Returns whether the number needs no more reading than that. */
        boolean takes(int row) {
            boolean amount = dimension == Dimension.AMOUNT;
            values[row] = amount && Double.isNaN(values[row]) ? 0 : values[row];
            return isRead ? Double.isFinite(values[row]) : amount ? values[row] == 0 : Double.isNaN(values[row]);
        }
    }

    private final Database database;
    private final boolean needsFeed;
    private final List<Column> feed = new ArrayList<>();
    private final List<String> known = new ArrayList<>();
    private final List<String> doubts = new ArrayList<>();
    private final Map<Dimension, Column> state = new EnumMap<>(Dimension.class);

    /** For rows that take no humidity. */
    public CaseColumns(List<String> header, Database database) {
        this(header, database, false, true);
    }

    /** Beside an analysis, no column need give an amount. */
    CaseColumns(List<String> header, Database database, boolean takesHumidity, boolean needsFeed) {
        this.database = database;
        this.needsFeed = needsFeed;
        List<Column> columns = new ArrayList<>();
        int answers = Collections.indexOfSubList(header, List.of("status", "liquid_water_kg"));
        for (int i = 0; i < header.size(); i++) {
            if (answers < 0 || i < answers || !ANSWER.matcher(header.get(i)).matches()) {
                columns.add(new Column(i, ColumnHeading.of(header.get(i))));
            }
        }
        columns.sort(Comparator.comparing(column -> !isUsual(column.heading())));
        for (Column column : columns) {
            ColumnHeading heading = column.heading();
            if (heading.is(Dimension.TEMPERATURE, TEMPERATURE)
                    || heading.is(Dimension.PRESSURE, PRESSURE)
                    || (takesHumidity && heading.is(Dimension.FRACTION, HUMIDITY))) {
                Column earlier = state.putIfAbsent(heading.dimension(), column);
                if (earlier != null) {
                    repeats(earlier, column);
                }
            } else {
                classify(column);
            }
        }
        if (feed.isEmpty() && needsFeed) {
            throw new InvalidInputException(
                    "no column gives a feed: name them <formula>_<unit>, such as H2O_kg or ZnSO4_mol, or as in an analysis, such as Na (mg/L)");
        }
        feed.sort(Comparator.comparingInt(Column::index));
    }

    public static boolean isTemperature(String heading) {
        return ColumnHeading.of(heading).is(Dimension.TEMPERATURE, TEMPERATURE);
    }

    /** Whether a heading is that of the temperature or the pressure. */
    static boolean isState(String heading) {
        return isTemperature(heading) || ColumnHeading.of(heading).is(Dimension.PRESSURE, PRESSURE);
    }

    boolean hasTemperature() {
        return state.containsKey(Dimension.TEMPERATURE);
    }

    boolean hasTemperature(List<String> cells) {
        Column column = state.get(Dimension.TEMPERATURE);
        return column != null && !cell(cells, column).isEmpty();
    }

    /** Empties the cells that say that there is none; beside an analysis, those of the temperature and pressure too. */
    void blankOut(List<String> cells, CellReader reader) {
        for (Column column : needsFeed ? feed : inputs()) {
            if (column.index() < cells.size() && reader.isUndetected(column.name(), cells.get(column.index()))) {
                cells.set(column.index(), "");
            }
        }
    }

    private List<Column> inputs() {
        return Stream.concat(feed.stream(), state.values().stream()).toList();
    }

    private static boolean isUsual(ColumnHeading heading) {
        return heading.usual()
                && (heading.dimension() == Dimension.AMOUNT
                        ? heading.ofSubstance().usual()
                        : heading.name().length() == 1 && !heading.unit().matches("f|psia?|mmhg|torr"));
    }

    /** A column in the manual's form wins over one in another. */
    private void repeats(Column earlier, Column column) {
        if (isUsual(earlier.heading()) == isUsual(column.heading())) {
            throw new InvalidInputException("the columns " + earlier.heading().text() + " and "
                    + column.heading().text() + " give the same thing; keep one");
        }
        doubt(column, earlier.heading().text() + " gives the same thing");
    }

    private void doubt(Column column, String advice) {
        doubts.add("the column " + column.heading().text() + " is only passed through: " + advice);
    }

    /** Why a feed cannot name this; empty if it can. */
    static Optional<String> fault(String name, Database database) {
        try {
            database.system(name);
            return Optional.empty();
        } catch (InvalidInputException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }

    private void classify(Column written) {
        Column column = new Column(written.index(), written.heading().ofSubstance());
        ColumnHeading heading = column.heading();
        String name = column.name();
        Optional<String> fault = fault(name, database);
        boolean substance = fault.isEmpty() || Analyte.isFormula(name);
        boolean bare = name.equals(written.name());
        boolean measured = heading.dimension().compareTo(Dimension.FRACTION) >= 0;
        boolean amount = heading.dimension() == Dimension.AMOUNT
                && (name.equals("H2O") || Units.toLitres(1, heading.unit()).isEmpty())
                // A column such as P_t or B_mg has always been passed through.
                && (name.length() > 1 || heading.unit().matches("m?mol|k?g"));
        if (amount && substance) {
            Optional<Column> earlier = feed.stream()
                    .filter(other -> other.name().equals(name)
                            && (other.unit().equals(column.unit()) || isUsual(other.heading()) != isUsual(heading)))
                    .findFirst();
            earlier.ifPresentOrElse(other -> repeats(other, column), () -> feed.add(column));
            known.addAll(fault.isEmpty() ? List.of(name) : List.of());
        } else if (amount
                && bare
                && (fault.orElseThrow().contains("did you mean") || name.matches("[A-Z(]\\S*[0-9A-Z]\\S*"))) {
            throw new InvalidInputException("column " + heading.text() + ": " + fault.orElseThrow());
        } else if (measured && substance && name.length() > 1 && bare) {
            throw new InvalidInputException(
                    "column " + heading.text()
                            + ": give the amount in mol, g, kg or the like; a table of concentrations has no column for the water");
        } else {
            advice(heading, substance && !name.equals("No")).ifPresent(advice -> doubt(column, advice));
        }
    }

    /** What to do about a column that is not read, if it looks like an input. */
    private Optional<String> advice(ColumnHeading heading, boolean substance) {
        List<String> words = List.of(heading.name().split("[\\s_/,;:=()\\[\\]]+|\\.(?!\\d)|(?<=\\w)-(?=[a-z])"));
        Dimension dimension = heading.dimension();
        String first = words.isEmpty() ? "" : words.get(0);
        if (words.stream().anyMatch(RESULT_WORD.asMatchPredicate()) && !substance) {
            return Optional.empty();
        } else if (words.stream().anyMatch("pH"::equalsIgnoreCase)) {
            return Optional.of(needsFeed ? "the pH is a result of the feed" : "a measured pH goes in a column pH");
        } else if (dimension == Dimension.PRESSURE
                || (dimension == Dimension.NONE && PRESSURE.matcher(first).matches())) {
            return Optional.of("the total pressure goes in P_bar, and a gas is fed as an amount");
        } else if (words.stream().anyMatch(HUMIDITY.asMatchPredicate())) {
            return Optional.of("batch takes a humidity in RH_percent");
        } else if (dimension == Dimension.TEMPERATURE
                || TEMPERATURE.matcher(first).matches()) {
            return Optional.of("the temperature goes in T_C or T_K");
        }
        Optional<String> named = substance
                ? Optional.of(heading.name())
                : words.stream()
                        .filter(word -> word.length() > 1 && !word.equals("No"))
                        .filter(word -> fault(word, database).isEmpty()
                                || (Analyte.isFormula(word)
                                        && word.matches(".*[A-Za-z]\\d.*[A-Z].*|.*[a-z][A-Z].*|.*O\\d")))
                        .findFirst();
        if (!needsFeed
                && (named.isPresent()
                        || dimension == Dimension.CONCENTRATION
                        || words.stream()
                                .anyMatch(word -> (word.length() > 2 || word.equals(first))
                                        && AnalysisColumns.isConstituent(word)))) {
            return Optional.of("it is no constituent with a unit that is known");
        } else if (named.isPresent()) {
            return Optional.of("a feed goes in " + named.get() + "_mol, _mmol, _g or _kg");
        } else if (dimension.compareTo(Dimension.AMOUNT) >= 0) {
            return Optional.of(Text.quote(heading.name()) + " is no substance");
        }
        return words.stream().anyMatch(INPUT_WORD.asMatchPredicate())
                ? Optional.of("inputs are named as T_C, P_bar, RH_percent and H2O_kg are")
                : Optional.empty();
    }

    /** The substances of the feed that the database knows. */
    public List<String> substances() {
        return known;
    }

    /** Columns that look like inputs but are none. */
    public List<String> doubts() {
        return doubts;
    }

    /** Where the numbers stand. */
    public List<Integer> indices() {
        return inputs().stream().map(Column::index).toList();
    }

    /** Gives each column an array of so many rows, which the cases read. */
    List<Input> bind(Equilibria cases, int rows) {
        List<Input> inputs = new ArrayList<>();
        for (Column column : inputs()) {
            double[] values = new double[rows];
            Dimension dimension = column.heading().dimension();
            boolean read =
                    dimension == Dimension.AMOUNT ? known.contains(column.name()) : dimension != Dimension.FRACTION;
            inputs.add(new Input(column.index(), values, dimension, read));
            if (dimension == Dimension.TEMPERATURE) {
                cases.temperature(values, column.unit());
            } else if (dimension == Dimension.PRESSURE) {
                cases.pressure(values, column.unit());
            } else if (read) {
                cases.add(column.name(), values, column.unit());
            }
        }
        return inputs;
    }

    /**
     * An empty amount is zero, an empty pressure is 1 atm, and an empty humidity leaves the system closed.
     *
     * @param kelvin for a row that has no temperature
     */
    public Conditions conditions(List<String> cells, NumberStyle style, OptionalDouble kelvin) {
        Column column = state.get(Dimension.TEMPERATURE);
        try {
            Conditions conditions = Conditions.kelvin(
                    column == null || cell(cells, column).isEmpty()
                            ? kelvin.orElseThrow(() -> new InvalidInputException("the temperature is missing"))
                            : Units.toKelvin(style.parse(cell(cells, column)), column.unit()));
            for (Column other : state.values()) {
                column = other;
                String cell = cell(cells, column);
                if (!cell.isEmpty() && column.heading().dimension() == Dimension.PRESSURE) {
                    conditions = conditions.atBar(Units.toBar(style.parse(cell), column.unit()));
                } else if (!cell.isEmpty() && column.heading().dimension() == Dimension.FRACTION) {
                    boolean percent = column.unit().equals("%");
                    conditions = conditions.atHumidity(
                            percent ? style.parse(cell.replaceFirst("\\h*%$", "")) / 100 : style.parse(cell));
                }
            }
            for (Column substance : feed) {
                column = substance;
                if (!cell(cells, column).isEmpty()) {
                    conditions =
                            conditions.add(column.name(), Amount.of(style.parse(cell(cells, column)), column.unit()));
                }
            }
            return conditions;
        } catch (InvalidInputException e) {
            throw column == null
                    ? e
                    : new InvalidInputException(column.heading().text() + ": " + e.getMessage());
        }
    }

    /** The feed alone, of a row that {@link #conditions} accepts. */
    public List<Map.Entry<String, Amount>> amounts(List<String> cells, NumberStyle style) {
        return feed.stream()
                .filter(column -> !cell(cells, column).isEmpty())
                .map(column -> Map.entry(column.name(), Amount.of(style.parse(cell(cells, column)), column.unit())))
                .toList();
    }

    private static String cell(List<String> cells, Column column) {
        if (column.index() >= cells.size()) {
            throw new InvalidInputException("the row ends before this column");
        }
        return cells.get(column.index());
    }
}
