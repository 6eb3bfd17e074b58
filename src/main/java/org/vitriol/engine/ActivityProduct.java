package org.vitriol.engine;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vitriol.chem.Constants;
import org.vitriol.chem.Jet;
import org.vitriol.data.Species;
import org.vitriol.error.NoAnswerException;
import org.vitriol.solver.Responses;

/** Σ ν ln a over some species of an assemblage, with its derivatives among the phases present. Thread-safe. */
public class ActivityProduct implements Slopes {
    private final Assemblage state;
    private final Map<Species, Double> terms;
    private final double[] contents;
    private final double value;
    /** By Maxwell's relations, the response to feeding these species gives every derivative of their potential. */
    private volatile Responses.@Nullable ToFeed response;

    public ActivityProduct(Assemblage state, Map<Species, Double> terms) {
        this.state = state;
        this.terms = terms;
        CompiledSystem system = state.system();
        contents = new double[system.components.length];
        double sum = 0;
        for (Map.Entry<Species, Double> term : terms.entrySet()) {
            if (!system.stoichiometry.known.contains(term.getKey())) {
                throw new NoAnswerException("this feed cannot form " + term.getKey());
            }
            double[] own = system.stoichiometry.contents(term.getKey());
            for (int k = 0; k < own.length; k++) {
                contents[k] += term.getValue() * own[k];
            }
            sum += term.getValue() * state.logActivityOnThePlane(term.getKey());
        }
        if (!state.minimum().isDetermined(contents)) {
            throw new NoAnswerException(
                    "without a liquid, the phases present do not fix the activity of " + terms.keySet());
        }
        value = sum;
    }

    public double value() {
        return value;
    }

    private Responses.ToFeed response() {
        Responses.ToFeed known = response;
        if (known == null) {
            known = state.responses().toFeed(state.minimum(), contents);
            response = known;
        }
        return known;
    }

    @Override
    public double byTemperature() {
        double temperature = state.given().temperature();
        double slope = weighted(state.responses().potentialSlopes(state.minimum()));
        for (Map.Entry<Species, Double> term : terms.entrySet()) {
            Jet gibbs = term.getKey().gibbs().at(temperature).plus(state.pressed(term.getKey()));
            slope -= term.getValue()
                    * (gibbs.slope() - gibbs.value() / temperature)
                    / (Constants.GAS_CONSTANT * temperature);
        }
        return slope;
    }

    @Override
    public double byAmountOf(Substance substance) {
        return byFeed(Slopes.contents(state, substance));
    }

    @Override
    public double byFeed(double[] added) {
        return ErrorModel.dot(added, response().components());
    }

    @Override
    public double by(ParameterShift shift) {
        double slope = weighted(shift.ofPotentials(state));
        for (Map.Entry<Species, Double> term : terms.entrySet()) {
            slope -= term.getValue() * shift.ofStandardState(term.getKey(), state);
        }
        return slope;
    }

    private double weighted(double[] potentialChanges) {
        return state.weighted(response().amounts(), potentialChanges);
    }
}
