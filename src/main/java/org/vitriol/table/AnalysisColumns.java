package org.vitriol.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.vitriol.Analysis;
import org.vitriol.Database;
import org.vitriol.chem.Analyte;
import org.vitriol.chem.Analyte.Role;
import org.vitriol.chem.ConcentrationUnit;
import org.vitriol.error.InvalidInputException;
import org.vitriol.table.ColumnHeading.Dimension;
import org.vitriol.table.LiquidColumns.Quantity;

/** The columns of a table that give a row's analysis. A table with an amount of water has none. */
final class AnalysisColumns {
    private static final Pattern WITH_UNIT = Pattern.compile("(.*?\\d)\\h*([%‰\\p{L}].*)");
    private static final Pattern TEMPERATURE = Pattern.compile(
            "(?i)((water|sample|field|brine|in.?situ)[ _]t(emp\\.?|emperature)?|t(emp\\.?|emperature)?[ _,(]+(water|sample|field)\\)?)");
    private static final Pattern NUMERIC = Pattern.compile("\\W*\\d");
    private static final Pattern RESULT =
            Pattern.compile("[<>≤]?\\h*[-+−]?[\\d.,' \\u00A0\\u202F]*\\d\\.?([eE][-+]?\\d+)?(\\h*%)?");
    private static final String INPUT = "_input";

    /** The unit is empty if the heading has none. */
    private record AnalyteColumn(int index, String heading, String name, String unit, Role role, boolean yields) {}

    private final List<AnalyteColumn> columns = new ArrayList<>();
    private final List<String> rest;
    private final String unit;
    private final int unitColumn;

    /** The unit is that of the concentrations which have none of their own; the ignored columns are passed through. */
    AnalysisColumns(TableReader table, Database database, String unit, List<String> ignored) {
        List<String> header = table.header();
        this.unit = unit;
        rest = new ArrayList<>(header);
        unitColumn = header.stream()
                .filter(heading -> heading.matches("(?i)units?"))
                .findFirst()
                .map(header::indexOf)
                .orElse(-1);
        // An earlier answer is read as it was asked; or, if it has the liquid's composition, as that liquid.
        int answers = header.contains("liquid_water_kg") ? header.indexOf("liquid_water_kg") : header.size();
        boolean liquid = header.stream().skip(answers).anyMatch(AnalysisColumns::isConstituent);
        int amounts = 0;
        boolean water = false;
        for (int i = 0; i < header.size(); i++) {
            String text = header.get(i);
            if (liquid ? i < answers || text.equals("density_g_cm3") : i >= answers) {
                rest.set(i, liquid && CaseColumns.isState(text) ? text : "");
                continue;
            }
            ColumnHeading heading =
                    ColumnHeading.of(answers < header.size() ? text.replaceFirst(INPUT + "$", "") : text);
            Optional<AnalyteColumn> column = column(i, heading, database);
            if (column.isPresent()) {
                // Without a unit, a column of words is a label that happens to have such a name.
                List<String> first = table.sampled(i);
                boolean words = !first.isEmpty()
                        && first.stream()
                                .noneMatch(cell -> NUMERIC.matcher(cell).lookingAt() || Undetected.matches(cell));
                boolean used = column.get().role != Role.DERIVED
                        && (!column.get().unit.isEmpty() || !(words || ignored.contains(text)));
                columns.addAll(used ? List.of(column.get()) : List.of());
                rest.set(i, "");
            } else if (liquid && !CaseColumns.isState(text)) {
                rest.set(i, "");
            } else if (heading.is(Dimension.TEMPERATURE, TEMPERATURE)
                    && rest.stream().noneMatch(CaseColumns::isTemperature)) {
                rest.set(i, "T (" + heading.written() + ")");
            } else if (heading.dimension() == Dimension.AMOUNT) {
                amounts += Analyte.isFormula(heading.ofSubstance().name()) ? 1 : 0;
                water |= heading.ofSubstance().name().equalsIgnoreCase("H2O");
            }
        }
        List<AnalyteColumn> concentrations =
                columns.stream().filter(column -> column.role.isConcentration()).toList();
        List<AnalyteColumn> bare = concentrations.stream()
                .filter(column -> column.unit.isEmpty() && unit.isEmpty() && unitColumn < 0)
                .toList();
        Optional<AnalyteColumn> unknown = bare.stream()
                .filter(column -> table.sampled(column.index).stream().anyMatch(AnalysisColumns::isResult))
                .findFirst();
        if (water || (amounts > 0 ? concentrations.size() - bare.size() < 2 : concentrations.isEmpty())) {
            columns.clear();
        } else if (unknown.isPresent()) {
            throw new InvalidInputException("the column " + unknown.get().heading
                    + " has no unit: give it in the heading, in a row under that, or for all columns with --units mg/L;"
                    + " or pass it through with --ignore");
        }
        columns.sort(Comparator.comparing(AnalyteColumn::yields));
    }

    private static Optional<AnalyteColumn> column(int index, ColumnHeading heading, Database database) {
        boolean concentration =
                heading.dimension() == Dimension.CONCENTRATION || heading.unit().equals("%");
        Optional<Analyte> analyte = analyte(heading);
        if (analyte.isPresent()) {
            Role role = analyte.get().role();
            boolean whole = heading.dimension() == Dimension.NONE
                    || Analyte.find(heading.name()).isEmpty();
            boolean fits = whole
                    || role == Role.DERIVED
                    || (role == Role.CO2_PRESSURE ? heading.dimension() == Dimension.PRESSURE : concentration);
            return Optional.of(new AnalyteColumn(
                            index,
                            heading.text(),
                            whole ? heading.text() : heading.name(),
                            whole ? "" : heading.written(),
                            role,
                            analyte.get().yields()))
                    .filter(column -> fits && role != Role.TEMPERATURE && role != Role.SIZE);
        }
        String name = heading.name();
        boolean known = CaseColumns.fault(name, database).isEmpty();
        boolean substance = concentration
                ? known || (Analyte.isFormula(name) && !name.equals("RH"))
                : heading.dimension() == Dimension.NONE && known && Analyte.isFormula(name) && name.length() > 2;
        return Optional.of(new AnalyteColumn(index, heading.text(), name, heading.written(), Role.SOLUTE, false))
                .filter(column -> substance && !name.matches("(?i)H2O|water"));
    }

    private static Optional<Analyte> analyte(ColumnHeading heading) {
        return Analyte.find(heading.name()).or(() -> Analyte.find(heading.text()));
    }

    /** Whether a heading names what a laboratory finds, with the unit of a concentration or with none. */
    static boolean isConstituent(String text) {
        ColumnHeading heading = ColumnHeading.of(text);
        return heading.dimension() != Dimension.AMOUNT
                && heading.dimension() != Dimension.PRESSURE
                && analyte(heading).filter(one -> one.role().isConcentration()).isPresent();
    }

    /** Whether a line is the header of a table of analyses, which may lack a temperature. */
    static boolean isHeader(List<String> cells) {
        if (cells.stream().anyMatch(AnalysisColumns::isResult)) {
            return false;
        }
        boolean measured = cells.stream()
                .map(ColumnHeading::of)
                .anyMatch(heading -> Analyte.isFormula(heading.name())
                        && (heading.dimension() == Dimension.CONCENTRATION || heading.dimension() == Dimension.AMOUNT));
        Stream<String> species = cells.stream()
                .filter(AnalysisColumns::isConstituent)
                .map(cell -> analyte(ColumnHeading.of(cell)).orElseThrow().species());
        return (measured && cells.stream().noneMatch(Undetected::matches))
                || species.distinct().count() > 1;
    }

    /** A number, or a limit. */
    static boolean isResult(String cell) {
        return RESULT.matcher(cell).matches();
    }

    boolean isEmpty() {
        return columns.isEmpty();
    }

    /** The header, with nothing where a column is read here or needs no word. */
    List<String> rest() {
        return rest;
    }

    List<Integer> indices() {
        return columns.stream().map(AnalyteColumn::index).toList();
    }

    /** The concentrations, in the order of the table. */
    List<Quantity> quantities() {
        return columns.stream()
                .filter(column -> column.role.isConcentration())
                .sorted(Comparator.comparingInt(AnalyteColumn::index))
                .map(column -> new Quantity(
                        column.name, !column.unit.isEmpty() ? column.unit : unit.isEmpty() ? "mg/L" : unit))
                .toList();
    }

    /** An analysis that has every column. */
    Analysis all(Analysis empty) {
        Analysis all = empty;
        for (AnalyteColumn column : columns) {
            all = all.with(column.name, 1, "mol/kg");
        }
        return all;
    }

    /** Whether a row has no concentration, as a footnote or a sample that is still to come. */
    boolean isBlank(List<String> cells) {
        return columns.stream()
                .noneMatch(column -> column.role.isConcentration()
                        && NUMERIC.matcher(Cells.at(cells, column.index)).lookingAt());
    }

    /** Of two columns for the pH or the density, the first that has a value counts. */
    Analysis read(Analysis empty, List<String> cells, CellReader reader) {
        Analysis analysis = empty;
        Set<Role> settled = EnumSet.noneOf(Role.class);
        String common = Cells.at(cells, unitColumn).isEmpty() ? unit : Cells.at(cells, unitColumn);
        for (AnalyteColumn column : columns) {
            String cell = Cells.at(cells, column.index);
            boolean concentration = column.role.isConcentration();
            String own = column.unit.isEmpty() && concentration ? common : column.unit;
            try {
                if (reader.isUndetected(column.name, cell)) {
                    analysis = column.role == Role.ACID ? analysis.with(column.name, 0, "mol/kg") : analysis;
                } else if (!cell.isEmpty() && (concentration || settled.add(column.role))) {
                    Matcher tail = WITH_UNIT.matcher(cell);
                    if (!NumberStyle.isPlain(cell)
                            && tail.matches()
                            && ConcentrationUnit.find(tail.group(2)).isPresent()) {
                        cell = tail.group(1);
                        String as = ConcentrationUnit.find(own)
                                .map(ConcentrationUnit::as)
                                .orElse("");
                        own = tail.group(2) + (as.isEmpty() || tail.group(2).contains("as") ? "" : " as " + as);
                    }
                    analysis = analysis.with(column.name, reader.number(cell), own);
                }
            } catch (InvalidInputException e) {
                throw new InvalidInputException(column.heading + ": " + e.getMessage());
            }
        }
        return analysis;
    }
}
