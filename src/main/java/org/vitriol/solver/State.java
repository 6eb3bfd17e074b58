package org.vitriol.solver;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.vitriol.chem.Constants;

/** The point that a solve has reached. Amounts are scaled so that the feed is about 1; energies are in RT. */
final class State {
    /** A ghost's size, over the smallest amount in the feed. */
    private static final double GHOST = 1e-22;

    /** What is up to this many times a ghost's size is absent. */
    static final double ABSENT = 1e5;

    /** The least fraction of its phase that a species keeps, so that its reciprocal stays finite. */
    static final double LEAST_FRACTION = 1e-180;

    final Problem problem;
    final Tableau tableau;
    final Mixture[] mixtures;
    final Mixture[] mixtureOf;
    final double[] amounts;

    /** G°/RT, less that of the components, which keeps the numbers small. */
    final double[] standard;

    final double[] potentials;
    final double[][] hessian;

    double scale;
    double ghostSize;

    double temperature = Double.NaN;
    double pressure;
    /** (μ - μ°)/RT of each reservoir. */
    double[] reservoirs = new double[0];

    /** The species that are a liquid's solvent alone, which is then the first component: its vapour, ice and a reservoir. */
    final int[] otherForms;

    double drag;

    private final double[] undragged;
    private final double[] ofComponents;

    State(Problem problem) {
        this.problem = problem;
        tableau = new Tableau(problem);
        mixtures = new Mixture[problem.phases.size()];
        mixtureOf = new Mixture[problem.dissolvedCount];
        int start = 0;
        for (int p = 0; p < mixtures.length; p++) {
            mixtures[p] = new Mixture(problem, p, start);
            for (; start < mixtures[p].end; start++) {
                mixtureOf[start] = mixtures[p];
            }
        }
        amounts = new double[problem.speciesCount];
        standard = new double[problem.speciesCount];
        potentials = new double[problem.speciesCount];
        hessian = new double[problem.dissolvedCount][problem.dissolvedCount];
        ofComponents = new double[problem.components.length];
        int solvent = problem.components[0];
        otherForms = IntStream.range(0, problem.speciesCount)
                .filter(s -> s != solvent && solvent < mixtureOf.length && mixtureOf[solvent].solvent == solvent)
                .filter(s -> problem.matrix[0][s] > 0
                        && IntStream.range(1, problem.matrix.length).allMatch(k -> problem.matrix[k][s] == 0))
                .toArray();
        undragged = new double[otherForms.length];
    }

    void setConditions(double temperature, double pressure, double[] reservoirs) {
        setDrag(0);
        for (Mixture mixture : mixtures) {
            mixture.model.setConditions(temperature, pressure);
        }
        if (temperature == this.temperature
                && pressure == this.pressure
                && Arrays.equals(reservoirs, this.reservoirs)) {
            return;
        }
        this.temperature = temperature;
        this.pressure = pressure;
        this.reservoirs = reservoirs;
        problem.standardGibbs.evaluate(temperature, pressure, 0, standard);
        for (int k = 0; k < ofComponents.length; k++) {
            ofComponents[k] = -standard[problem.components[k]];
        }
        Tableau.addRows(problem.matrix, ofComponents, standard);
        double inverse = 1 / (Constants.GAS_CONSTANT * temperature);
        for (int i = 0; i < standard.length; i++) {
            standard[i] =
                    standard[i] * inverse + (i < problem.firstReservoir ? 0 : reservoirs[i - problem.firstReservoir]);
            potentials[i] = standard[i];
        }
    }

    /** Raises the potential of the solvent by this much in each of its other forms. */
    void setDrag(double wanted) {
        for (int f = 0; wanted != drag && f < otherForms.length; f++) {
            int species = otherForms[f];
            undragged[f] = drag == 0 ? standard[species] : undragged[f];
            double raised = undragged[f] + wanted * problem.matrix[0][species];
            potentials[species] =
                    species < problem.dissolvedCount ? potentials[species] + raised - standard[species] : raised;
            standard[species] = raised;
        }
        drag = wanted;
    }

    void setFeed(double[] feed) {
        double total = 0;
        double least = Double.POSITIVE_INFINITY;
        for (double amount : feed) {
            total += Math.abs(amount);
            least = amount == 0 ? least : Math.min(least, Math.abs(amount));
        }
        scale = Math.scalb(1.0, Math.getExponent(total));
        ghostSize = GHOST * least / scale;
        tableau.setFeed(feed, scale);
        startOver();
    }

    /** Lowers the barriers, and supplies the ghosts alone. */
    void startOver() {
        for (Mixture mixture : mixtures) {
            mixture.reset();
            mixture.model.seed(tableau.supply);
        }
        for (int i = 0; i < problem.dissolvedCount; i++) {
            tableau.supply[i] *= 2 * ghostSize;
        }
    }

    boolean isAbsent(double amount) {
        return amount < ABSENT * ghostSize;
    }

    /** Evaluates one phase at the present amounts, and tells whether it is within its model's reach there. */
    boolean evaluate(Mixture mixture) {
        mixture.stale = false;
        mixture.measure(amounts);
        mixture.model.evaluate(amounts, potentials, hessian);
        addStandard(mixture);
        return mixture.margin(amounts) > 0
                && ((mixture.mayUnmix || mixture.crossing)
                        ? mixture.makeConvex(amounts, hessian)
                        : mixture.convexity.holds(amounts, hessian));
    }

    /** Tells only that, from the species last marked as major, and spoils the phase's potentials and its Hessian. */
    boolean outline(Mixture mixture, boolean withLimits) {
        if (!mixture.hasSolvent()) {
            return evaluate(mixture);
        }
        mixture.measure(amounts);
        mixture.model.outline(mixture.convexity.major, amounts, potentials, hessian);
        return (!withLimits || mixture.margin(amounts) > 0)
                && (mixture.crossing || mixture.convexity.holdsAmongMajor(amounts, hessian, 0));
    }

    /** The same for the potentials alone, where the phase has moved too little for its curvature to matter. */
    boolean evaluatePotentials(Mixture mixture) {
        mixture.stale = true;
        mixture.measure(amounts);
        mixture.model.gradient(amounts, potentials);
        addStandard(mixture);
        return mixture.margin(amounts) > 0;
    }

    private void addStandard(Mixture mixture) {
        for (int i = mixture.start; i < mixture.end; i++) {
            potentials[i] += standard[i];
        }
    }

    /** For each row, what the feed has of its species beyond what the dissolved species outside the basis hold. */
    void remainders(double[] amounts, double[] into) {
        System.arraycopy(tableau.totals(), 0, into, 0, into.length);
        int entries = tableau.listReactions();
        for (int e = 0; e < entries; e++) {
            into[tableau.entryRows[e]] -= tableau.entryContents[e] * amounts[tableau.entryColumns[e]];
        }
    }

    /** For each row, what the feed has of its species beyond what all species hold. */
    void shortfalls(double[] amounts, double[] into) {
        remainders(amounts, into);
        for (int k = 0; k < into.length; k++) {
            into[k] -= amounts[tableau.basis[k]];
        }
        takeSolids(amounts, into, false);
    }

    /** For each row, what the feed has of its species beyond what the solids and the reservoirs hold. */
    void unbound(double[] into) {
        System.arraycopy(tableau.totals(), 0, into, 0, into.length);
        takeSolids(amounts, into, true);
    }

    private void takeSolids(double[] amounts, double[] from, boolean basicToo) {
        for (int s = problem.dissolvedCount; s < amounts.length; s++) {
            if (amounts[s] != 0 && (basicToo || tableau.rowOf[s] == Tableau.NOT_BASIC)) {
                for (int k = 0; k < from.length; k++) {
                    from[k] -= tableau.rows[k][s] * amounts[s];
                }
            }
        }
    }

    /**
     * A small difference of large amounts has few digits, as right beside a change of phases. Rows that share one each round it
     * their own way, which an element that is itself a trace would feel.
     */
    void mendBalances() {
        for (int round = 0; round < 3 && tableau.isVague(amounts); round++) {
            double[] lacking = tableau.imbalances(amounts);
            if (Arrays.stream(lacking).allMatch(moles -> moles == 0)) {
                return;
            }
            double[] changes = tableau.express(lacking);
            for (int k = 0; k < changes.length; k++) {
                int species = tableau.basis[k];
                double share = changes[k] / amounts[species];
                if (Math.abs(share) < (tableau.holdsSolid(k) ? 0.5 : 1e-7)) {
                    amounts[species] += changes[k];
                } else if (!tableau.holdsSolid(k)
                        && Math.abs(share) < 0.5
                        && amounts[species] > mixtureOf[species].size / 2) {
                    resize(mixtureOf[species], mixtureOf[species].sizeOf(amounts) * (1 + share));
                }
            }
        }
    }

    /** Scales a phase to this size. */
    void resize(Mixture mixture, double size) {
        double factor = size / mixture.sizeOf(amounts);
        for (int i = mixture.start; i < mixture.end; i++) {
            amounts[i] *= factor;
        }
        mixture.size = size;
    }
}
