package org.vitriol.check;

import static org.vitriol.chem.Constants.GAS_CONSTANT;
import static org.vitriol.chem.Constants.REFERENCE_TEMPERATURE;
import static org.vitriol.chem.Constants.ZERO_CELSIUS;

import java.util.List;
import java.util.Optional;
import org.vitriol.check.Finding.Category;
import org.vitriol.chem.Constants;
import org.vitriol.chem.Formula;
import org.vitriol.chem.Roots;
import org.vitriol.chem.TemperatureFunction;
import org.vitriol.chem.Text;
import org.vitriol.data.Origin;
import org.vitriol.data.Species;
import org.vitriol.data.Species.Phase;
import org.vitriol.format.tdb.Inspected;

/** Holds a database against what is known of pure water. */
record WaterCheck(Inspected database, Inspection found) {
    /** A known value, and how far from it a database is doubtful, and how far wrong. */
    private record Known(double value, String unit, double doubtful, double wrong) {}

    private static final Known MELTING_POINT = new Known(ZERO_CELSIUS, " K", 0.02, 0.1);

    /** These three are at 298.15 K. The fugacity of saturated steam is 0.15 % below its pressure, 3170 Pa. */
    private static final Known FUGACITY = new Known(3165, " Pa", 15, 100);

    private static final Known PKW = new Known(13.995, "", 0.03, 0.2);
    private static final Known APHI = new Known(0.3915, "", 0.002, 0.01);

    /** How far from 0 °C a melting point is looked for, in K. */
    private static final double REACH = 30;

    void run() {
        database.with(Phase.AQUEOUS, Formula.WATER).ifPresent(water -> {
            TemperatureFunction liquid = water.gibbs();
            database.with(Phase.SOLID, Formula.WATER).ifPresent(ice -> ice(ice, liquid));
            database.with(Phase.GAS, Formula.WATER).ifPresent(steam -> steam(steam, liquid));
            ionProduct(liquid);
        });
        double aphi = database.contents().pitzer().aphi().value(REFERENCE_TEMPERATURE);
        if (!database.contents().pitzer().aphi().isConstant()
                || database.span(List.of()).holds(REFERENCE_TEMPERATURE)) {
            database.records().ofAphi().ifPresent(origin -> hold(aphi, APHI, origin, "at 298.15 K APHI is", ""));
        }
    }

    private void ice(Species ice, TemperatureFunction liquid) {
        TemperatureFunction melting = liquid.minus(ice.gibbs());
        if (melting.value(ZERO_CELSIUS - REACH) > 0 && melting.value(ZERO_CELSIUS + REACH) < 0) {
            double kelvin = Roots.between(melting::value, ZERO_CELSIUS - REACH, ZERO_CELSIUS + REACH, 1e-6);
            String cure = "; to mend it, add " + Text.number(melting.value(ZERO_CELSIUS), 4) + " J/mol to its enthalpy";
            hold(kelvin, MELTING_POINT, database.records().of(ice), ice + " melts at", cure);
        } else {
            found.add(
                    true,
                    Category.WATER,
                    database.records().of(ice),
                    ice + " does not melt within " + Text.number(REACH) + " K of 273.15 K");
        }
    }

    private void steam(Species steam, TemperatureFunction liquid) {
        double fugacity = Constants.BAR * Math.exp(reduced(liquid.minus(steam.gibbs())));
        boolean perAtmosphere =
                Math.abs(fugacity * Constants.ATMOSPHERE / Constants.BAR - FUGACITY.value()) < FUGACITY.doubtful();
        hold(
                fugacity,
                FUGACITY,
                database.records().of(steam),
                "at 298.15 K the fugacity of steam over water is",
                perAtmosphere ? "; its standard state seems to be for 1 atm, and must be for 1 bar" : "");
    }

    private void ionProduct(TemperatureFunction liquid) {
        Optional<Species> proton = database.with(Phase.AQUEOUS, Formula.PROTON);
        Optional<Species> hydroxide = database.with(Phase.AQUEOUS, Formula.WATER.plus(-1, Formula.PROTON));
        if (proton.isPresent() && hydroxide.isPresent()) {
            TemperatureFunction ions =
                    proton.orElseThrow().gibbs().plus(hydroxide.orElseThrow().gibbs());
            double pkw = reduced(ions.minus(liquid)) / Constants.LN10;
            hold(pkw, PKW, database.records().of(hydroxide.orElseThrow()), "at 298.15 K pKw is", "");
        }
    }

    private static double reduced(TemperatureFunction gibbs) {
        return gibbs.value(REFERENCE_TEMPERATURE) / (GAS_CONSTANT * REFERENCE_TEMPERATURE);
    }

    private void hold(double value, Known known, Origin origin, String what, String hint) {
        double miss = Math.abs(value - known.value());
        if (!(miss <= known.doubtful())) {
            found.add(
                    !(miss <= known.wrong()),
                    Category.WATER,
                    origin,
                    what + " " + Text.number(value, 5) + known.unit() + ", not " + Text.number(known.value())
                            + known.unit() + hint);
        }
    }
}
