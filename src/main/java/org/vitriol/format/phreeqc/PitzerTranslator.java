package org.vitriol.format.phreeqc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.vitriol.phase.pitzer.PitzerParameter;
import org.vitriol.phase.pitzer.PitzerParameter.PitzerKind;

/** Writes the PITZER blocks. */
final class PitzerTranslator {
    /** In PHREEQC's order, which decides what an abbreviation means. */
    private static final List<String> OPTIONS =
            List.of(("b0 b1 b2 c0 theta lamda zeta psi macinnes macinnis mac redox pe"
                            + " alphas mu eta etheta use_etheta lambda aphi")
                    .split(" "));

    private static final List<String> TERMS =
            List.of("", "*(1/T - 1/TR)", "*LN(T/TR)", "*(T - TR)", "*(T**2 - TR**2)", "*(1/T**2 - 1/TR**2)");

    @SuppressWarnings("ArrayRecordComponent")
    private record ParameterLine(Line line, String type, List<String> species, double[] terms, List<String> surplus) {
        boolean isZero() {
            return Arrays.stream(terms).allMatch(term -> term == 0);
        }
    }

    @SuppressWarnings("ArrayRecordComponent")
    private record Total(PitzerKind kind, List<String> species, double[] terms) {}

    private final SpeciesTranslator solutes;
    private final Output out;
    private final Map<String, ParameterLine> rows = new LinkedHashMap<>();
    private final Map<String, Total> sums = new LinkedHashMap<>();
    private boolean macInnes = true;
    private boolean etheta = true;

    PitzerTranslator(SpeciesTranslator solutes, Output out) {
        this.solutes = solutes;
        this.out = out;
    }

    private static String key(String type, List<String> species) {
        return type + new TreeSet<>(species);
    }

    void read(List<Line> block) {
        String type = "";
        for (Line line : block) {
            String option = line.option(OPTIONS);
            switch (option) {
                case "" -> readRow(type, line);
                case "macinnes", "macinnis", "mac" -> macInnes = line.isTrue();
                case "etheta", "use_etheta" -> etheta = line.isTrue();
                case "redox", "pe" -> {}
                default -> {
                    if (line.words().size() > 1) {
                        out.note("like PHREEQC, Vitriol passes over what follows the option on " + line.place());
                    }
                }
            }
            type = option.isEmpty() ? type : option.equals("lamda") ? "lambda" : option;
        }
    }

    private void readRow(String type, Line line) {
        int count =
                switch (type) {
                    case "aphi" -> 0;
                    case "b0", "b1", "b2", "c0", "theta", "lambda", "alphas" -> 2;
                    case "zeta", "psi", "mu", "eta" -> 3;
                    default -> throw line.fault("this row stands under no option such as -B0");
                };
        if (line.words().size() <= count || (count > 0 && line.numbers(count).isEmpty())) {
            throw line.fault("a row of -" + type + " has " + count + " species and then numbers");
        }
        List<String> species = line.words().subList(0, count).stream()
                .map(ReactionLine::speciesName)
                .toList();
        List<String> surplus = new ArrayList<>();
        rows.put(
                key(type, species),
                new ParameterLine(line, type, species, LogK.sixTerms(line, count, surplus), surplus));
    }

    void write() {
        out.gap();
        ParameterLine aphi = rows.get(key("aphi", List.of()));
        out.record(
                aphi == null ? "INCLUDE parts/aphi-bradley-pitzer.tdb" : "APHI = " + TdbText.sum(aphi.terms(), TERMS));
        out.record("ETHETA " + (etheta ? "ON" : "OFF"));
        // Without parameters for KCl, PHREEQC turns the scaling off.
        boolean scaled = macInnes
                && List.of("b0", "b1", "c0").stream()
                        .anyMatch(type -> rows.containsKey(key(type, List.of("K+", "Cl-"))));
        out.record("PH_SCALE TRUNCATED " + (scaled ? "MACINNES" : "UNSCALED"));
        for (ParameterLine row : rows.values()) {
            double[] charges = row.species().stream()
                    .mapToDouble(name -> solutes.charge(name, row.line()))
                    .toArray();
            row.surplus().forEach(remark -> out.unsupported(row.species(), remark));
            if (!row.type().equals("aphi")
                    && !row.type().equals("alphas")
                    && !translate(row, charges)
                    && !row.isZero()) {
                out.unsupported(
                        row.species(),
                        "the parameter on " + row.line().place()
                                + " does not fit the charges of its species, and is left out");
            }
        }
        out.gap();
        for (Total sum : sums.values()) {
            out.record("PARAMETER " + sum.kind() + "(" + String.join(",", sum.species()) + ") = "
                    + TdbText.sum(sum.terms(), TERMS));
        }
    }

    /** PHREEQC goes by the option and never looks at the charges, so a row becomes whichever kind gives the same term. */
    private boolean translate(ParameterLine row, double[] charges) {
        List<PitzerKind> candidates =
                switch (row.type()) {
                    case "b1" -> List.of(PitzerKind.BETA1);
                    case "b2" -> List.of(PitzerKind.BETA2);
                    case "c0" -> List.of(PitzerKind.CPHI);
                    default ->
                        List.of(
                                PitzerKind.BETA0,
                                PitzerKind.THETA,
                                PitzerKind.LAMBDA,
                                PitzerKind.PSI,
                                PitzerKind.ZETA,
                                PitzerKind.ETA,
                                PitzerKind.MU);
                };
        for (PitzerKind kind : candidates) {
            if (kind.pattern().fits(row.species(), charges)) {
                int distinct = new TreeSet<>(row.species()).size();
                double orderings = distinct == 3 ? 6 : distinct == 2 ? 3 : 1;
                double factor = (row.type().equals("mu") ? orderings : 1) / (kind == PitzerKind.MU ? orderings : 1);
                boolean doubled = kind == PitzerKind.LAMBDA
                        && distinct == 1
                        && !row.type().equals("lambda");
                add(kind, row.species(), row.terms(), doubled ? 2 : factor);
                if (kind == PitzerKind.BETA1 || kind == PitzerKind.BETA2) {
                    addAlpha(row, kind == PitzerKind.BETA1 ? PitzerKind.ALPHA1 : PitzerKind.ALPHA2);
                }
                return true;
            }
        }
        return false;
    }

    private void addAlpha(ParameterLine beta, PitzerKind kind) {
        ParameterLine alphas = rows.get(key("alphas", beta.species()));
        if (alphas == null || beta.isZero()) {
            return;
        }
        if (!alphas.species().equals(beta.species())) {
            out.unsupported(
                    beta.species(),
                    "the ALPHAS on " + alphas.line().place() + " name the ions in another order than "
                            + beta.line().place() + "; like PHREEQC, Vitriol then takes the usual exponent");
            return;
        }
        double exponent = alphas.terms()[kind == PitzerKind.ALPHA1 ? 0 : 1];
        if (exponent == 0) {
            out.unsupported(
                    beta.species(),
                    "the parameter on " + beta.line().place() + " has an exponent of zero. PHREEQC then puts it in"
                            + " the osmotic coefficient alone, which no Gibbs energy can; here it acts as B0 does");
        }
        add(kind, beta.species(), new double[] {exponent}, 1);
    }

    private void add(PitzerKind kind, List<String> species, double[] terms, double factor) {
        Total sum = sums.computeIfAbsent(
                PitzerParameter.key(kind, species), key -> new Total(kind, species, new double[TERMS.size()]));
        for (int i = 0; i < terms.length; i++) {
            sum.terms()[i] += factor * terms[i];
        }
    }
}
