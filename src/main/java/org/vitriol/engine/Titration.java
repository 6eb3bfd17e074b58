package org.vitriol.engine;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vitriol.chem.Constants;
import org.vitriol.chem.Text;
import org.vitriol.error.InvalidInputException;
import org.vitriol.error.NoAnswerException;
import org.vitriol.error.VitriolException;

/** A fixed pH frees the amount of a titrant, which is only added. */
final class Titration implements Equation {
    /** Doses, over the whole feed: the least that is tried, the most that is added at once, and the most in all. */
    private static final double FIRST_DOSE = 1e-10;

    private static final double LONGEST_STEP = 0.01;
    private static final double LAST_DOSE = 10;
    private static final double GROWTH = 3;
    private static final double TOLERANCE = 1e-6;

    private final Constraint.Ph wanted;
    private final Substance titrant;
    private final Specification given;
    private final double guess;
    private double undosed = Double.NaN;
    private double nearest = Double.POSITIVE_INFINITY;

    Titration(Constraint.Ph wanted, Substance titrant, Specification given, @Nullable Assemblage earlier) {
        if (titrant.formula.charge() != 0) {
            throw new InvalidInputException("a titrant must be neutral, and " + titrant.name + " is an ion");
        }
        this.wanted = wanted;
        this.titrant = titrant;
        this.given = given;
        boolean alike = earlier != null
                && Math.abs(Math.log(
                                earlier.given().feed().total() / given.feed().total()))
                        < 0.5;
        guess = earlier != null && alike ? earlier.doses().getOrDefault(titrant.name, 0.0) : 0;
    }

    @Override
    public double guess() {
        return Math.max(0, guess);
    }

    @Override
    public Specification at(double moles) {
        return given.plus(titrant, moles);
    }

    @Override
    public double residual(Assemblage state) {
        return state.liquid()
                        .orElseThrow(() -> new NoAnswerException("there is no liquid to have a pH"))
                        .pH(wanted.macInnes())
                        .orElseThrow(() -> new InvalidInputException("the database has no H+, so there is no pH"))
                - wanted.value();
    }

    @Override
    public double slope(Assemblage state) {
        CompiledSystem system = state.system();
        if (system.stoichiometry.express(titrant.formula) == null) {
            return Double.NaN;
        }
        double unscaled =
                new ActivityProduct(state, Map.of(system.species.get(system.proton), 1.0)).byAmountOf(titrant);
        double shift = wanted.macInnes()
                ? system.macInnes()
                        .slope(
                                state.liquid().orElseThrow(),
                                state.responseTo(titrant.formula).amounts())
                : 0;
        return -(unscaled + shift) / Constants.LN10;
    }

    @Override
    public boolean isMet(Trial trial) {
        return Math.abs(trial.residual()) < (trial.unknown() == 0 ? TOLERANCE : 1e-10);
    }

    @Override
    public double advance(Trial trial, double newton) {
        double dose = trial.unknown();
        double total = given.feed().total();
        undosed = dose == 0 ? trial.residual() : undosed;
        nearest = Math.abs(trial.residual()) < Math.abs(nearest) ? trial.residual() : nearest;
        if (Double.isNaN(undosed) && !(newton > dose && dose < LAST_DOSE * total)) {
            return newton > 0 && newton < dose ? newton : 0; // from an earlier dose, the way may lead down
        }
        if (dose >= LAST_DOSE * total) {
            return Double.NaN;
        }
        double plain = Math.max(GROWTH * dose, FIRST_DOSE * total);
        return newton > dose ? Math.min(newton, Math.max(plain, LONGEST_STEP * total)) : plain;
    }

    /** More titrant may dilute a liquid back into the model. */
    @Override
    public double beyond(double refused) {
        return refused < LAST_DOSE * given.feed().total() ? Math.sqrt(GROWTH) * refused : Double.NaN;
    }

    @Override
    public double resolution(Trial trial) {
        return 1e-15 * trial.unknown() + 1e-40 * given.feed().total();
    }

    @Override
    public Assemblage answer(Trial trial) {
        if (Math.abs(trial.residual()) > TOLERANCE) {
            throw new NoAnswerException("the pH jumps past " + Text.number(wanted.value()) + " at "
                    + Text.number(trial.unknown()) + " mol of " + titrant.name);
        }
        return trial.state().dosed(titrant, trial.unknown());
    }

    @Override
    public VitriolException stopped(Trial last, VitriolException cause) {
        return none("; with more, " + cause.getMessage());
    }

    @Override
    public VitriolException exhausted() {
        return none("");
    }

    private NoAnswerException none(String end) {
        return new NoAnswerException("no amount of " + titrant.name + " gives pH " + Text.number(wanted.value()) + ": "
                + (Double.isNaN(undosed)
                        ? ""
                        : "the feed has pH " + Text.number(wanted.value() + undosed, 4) + ", and ")
                + "the nearest that it comes is " + Text.number(wanted.value() + nearest, 4) + end);
    }
}
