package org.vitriol.engine;

import java.util.List;
import java.util.Set;
import org.vitriol.chem.Constants;
import org.vitriol.chem.Text;
import org.vitriol.data.StandardState;
import org.vitriol.error.NoAnswerException;
import org.vitriol.error.VitriolException;

/** A fixed enthalpy frees the temperature. At an invariant point it sets the amounts instead. */
final class HeatBalance implements Equation {
    private static final double LONGEST_STEP = 30;
    /** The width, in K, within which a jump of enthalpy is taken for an invariant point. */
    private static final double SHARP = 1e-7;

    /** In J/mol. Two states whose G differs by more lie in different valleys, and no blend of them is an equilibrium. */
    private static final double SAME_GIBBS = 1e-2;

    private static final int MAX_SHARES = 20;

    private final double joules;
    private final Specification given;
    private double direction;
    private boolean turned;
    private double farthest;

    HeatBalance(double joules, Specification given) {
        this.joules = joules;
        this.given = given;
    }

    @Override
    public double guess() {
        return given.temperature();
    }

    @Override
    public Specification at(double kelvin) {
        return given.at(kelvin);
    }

    @Override
    public double residual(Assemblage state) {
        Catalogue catalogue = state.system().catalogue;
        Set<String> unknown = state.gaps(StandardState::takenAsZero);
        if (!unknown.isEmpty()) {
            throw new NoAnswerException("a heat balance needs heat capacities, and " + catalogue.name()
                    + " has no standard state for " + String.join(", ", unknown));
        }
        if (catalogue.contents().isIsothermal()) {
            throw new NoAnswerException(catalogue.name() + " is for one temperature, and knows no heats");
        }
        return state.energies().enthalpy() - joules;
    }

    @Override
    public double slope(Assemblage state) {
        return state.energies().heatCapacity();
    }

    @Override
    public boolean isMet(Trial trial) {
        return Math.abs(trial.residual())
                <= SHARP / 100 * Math.abs(trial.state().energies().frozenHeatCapacity());
    }

    @Override
    public double advance(Trial trial, double newton) {
        double kelvin = trial.unknown();
        if (direction == 0) {
            direction = Math.signum(Double.isFinite(newton) && newton != kelvin ? newton - kelvin : -trial.residual());
        }
        double longest = turned ? LONGEST_STEP / 15 : LONGEST_STEP;
        double step = (newton - kelvin) * direction > 0 ? Math.min(longest, Math.abs(newton - kelvin)) : longest;
        double next = Math.max(
                Constants.LOWEST_TEMPERATURE,
                Math.min(Constants.HIGHEST_TEMPERATURE, kelvin + direction * Math.max(step, 1e-12)));
        farthest = turned ? farthest : kelvin;
        return next == kelvin || (turned && Math.abs(kelvin - guess()) > 2 * LONGEST_STEP) ? Double.NaN : next;
    }

    /** Where a database's heat capacity is negative, the slope may lead away from a root that is near. */
    @Override
    public boolean turnBack() {
        direction = -direction;
        turned = !turned;
        return turned;
    }

    @Override
    public VitriolException exhausted() {
        return new NoAnswerException("no temperature as far as " + Text.number(farthest) + " K gives this enthalpy");
    }

    @Override
    public double resolution(Trial trial) {
        return SHARP;
    }

    @Override
    public Assemblage answer(Trial trial) {
        return trial.state();
    }

    @Override
    public Assemblage across(Trial near, Trial far) {
        double apart = near.state().energies().gibbs() - far.state().energies().gibbs();
        if (Math.abs(apart) > SAME_GIBBS * given.feed().total()) {
            throw new NoAnswerException("the model has two liquids at " + Text.number(near.unknown())
                    + " K, and this enthalpy lies between theirs");
        }
        double jump = near.residual() - far.residual();
        double share = near.residual() / jump;
        // On a steep slope the enthalpy is not quite linear in the share.
        for (int trial = 0; trial < MAX_SHARES; trial++) {
            Assemblage state = near.state().towards(far.state(), share);
            double residual = residual(state);
            if (Math.abs(residual)
                    <= 1e-8 * (Math.abs(jump) + Math.abs(state.energies().frozenHeatCapacity()) * near.unknown())) {
                return state;
            }
            share = Math.max(share / 10, Math.min(1 - (1 - share) / 10, share + residual / jump));
        }
        throw near.state()
                .system()
                .offered
                .fault(
                        "the enthalpy was not met on an invariant point",
                        given,
                        List.of(new Constraint.Enthalpy(joules)));
    }
}
