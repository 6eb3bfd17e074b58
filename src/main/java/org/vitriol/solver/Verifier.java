package org.vitriol.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.vitriol.chem.Constants;
import org.vitriol.error.ConvergenceException;
import org.vitriol.phase.PhaseModel;

/**
 * The independent check. It shares no code and no workspace with the iteration: from the answer it takes the amounts and
 * the components' potentials, and it evaluates the conditions of equilibrium afresh, in the problem's own terms.
 */
final class Verifier {
    private static final double BALANCE_TOLERANCE = 1e-9;
    private static final double POTENTIAL_TOLERANCE = 1e-6;
    private static final int SCANNED_POINTS = 200;
    private static final int SUBSTITUTIONS = 4;

    private final Problem problem;
    private final PhaseModel[] models;
    private final int[] starts;
    private final double[] standard;
    private final double[] plane;
    private final double[] mixing;
    private final int[] present;
    private final double[] counted;
    private final double[] feedCharges;
    private final List<List<double[]>> lattices = new ArrayList<>();
    private double temperature = Double.NaN;
    private double pressure;

    Verifier(Problem problem) {
        this.problem = problem;
        models = new PhaseModel[problem.phases.size()];
        starts = new int[models.length + 1];
        for (int p = 0; p < models.length; p++) {
            models[p] = problem.phases.get(p).model(starts[p]);
            starts[p + 1] = starts[p] + problem.phases.get(p).speciesCount();
            boolean scanned = problem.phases.get(p).mayUnmix() && problem.phases.indexOf(problem.phases.get(p)) == p;
            lattices.add(scanned ? Lattice.of(starts[p + 1] - starts[p], SCANNED_POINTS, 1e-9) : List.of());
        }
        standard = new double[problem.speciesCount];
        plane = new double[problem.speciesCount];
        mixing = new double[problem.dissolvedCount];
        present = new int[problem.speciesCount];
        counted = new double[problem.speciesCount];
        feedCharges = new double[problem.feedCount];
        for (int k = 0; k < problem.components.length; k++) {
            for (int f = 0; f < feedCharges.length; f++) {
                feedCharges[f] += problem.charges[problem.components[k]] * problem.matrix[k][problem.speciesCount + f];
            }
        }
    }

    Residuals verify(Minimum answer, double[] feed) {
        layPlane(answer);
        double potential = 0;
        double drivingForce = 0;
        for (int p = 0; p < models.length; p++) {
            models[p].setConditions(answer.temperature, answer.pressure);
            models[p].gradient(answer.scaledAmounts, mixing);
            if (answer.amount(starts[p]) > 0) {
                potential = Math.max(potential, unevenness(answer, p, 0));
            } else {
                // An absent phase's best composition is where its tangent is parallel to the plane. Short of that,
                // it is credited with twice what an ideal phase would gain on the way there.
                double height = height(answer, p);
                drivingForce = Math.max(drivingForce, -height);
                boolean interior =
                        !answer.atTheEdge[p] && !problem.phases.get(p).mayUnmix();
                double uneven = interior ? unevenness(answer, p, height) : 0;
                if (!(uneven <= POTENTIAL_TOLERANCE)) {
                    drivingForce = Math.max(drivingForce, 2 * idealGain(answer, p, height) - height);
                } else {
                    potential = Math.max(potential, uneven);
                }
            }
            drivingForce = lattices.get(p).isEmpty() ? drivingForce : Math.max(drivingForce, scan(p));
        }
        for (int r = problem.firstReservoir; r < problem.speciesCount; r++) {
            potential = Math.max(
                    potential, Math.abs(plane[r] - standard[r] - answer.reservoirs[r - problem.firstReservoir]));
        }
        for (int s = problem.dissolvedCount; s < problem.firstReservoir; s++) {
            if (answer.amount(s) > 0) {
                potential = Math.max(potential, Math.abs(plane[s] - standard[s]));
            } else {
                drivingForce = Math.max(drivingForce, plane[s] - standard[s]);
            }
        }
        Residuals residuals = new Residuals(imbalance(answer, feed), potential, drivingForce);
        if (!(residuals.balance() <= BALANCE_TOLERANCE
                && potential <= POTENTIAL_TOLERANCE
                && drivingForce <= POTENTIAL_TOLERANCE)) {
            throw new ConvergenceException("the answer failed the independent check: " + residuals);
        }
        return residuals;
    }

    /**
     * The largest driving force over all compositions of a phase that is not convex. Each point of a lattice is tried, and
     * from those on its rim a few substitutions lead into the dilute corners that it is too coarse for.
     */
    private double scan(int phase) {
        int from = starts[phase];
        double[] fractions = new double[mixing.length];
        double largest = Double.NEGATIVE_INFINITY;
        for (double[] point : lattices.get(phase)) {
            System.arraycopy(point, 0, fractions, from, point.length);
            boolean rim = Arrays.stream(point).min().orElseThrow() < 1e-6;
            for (int round = rim ? SUBSTITUTIONS : 0; round >= 0; round--) {
                models[phase].gradient(fractions, mixing);
                double size = 0;
                double gain = 0;
                for (int i = from; i < starts[phase + 1]; i++) {
                    size += fractions[i];
                    gain += fractions[i] * (plane[i] - standard[i] - mixing[i]);
                }
                largest = Math.max(largest, gain / size);
                for (int i = from; round > 0 && i < starts[phase + 1]; i++) {
                    double shift = (plane[i] - standard[i] - mixing[i] - gain / size)
                            / problem.phases.get(phase).sites();
                    fractions[i] = Math.max(1e-200, fractions[i] / size * Math.exp(Math.min(shift, 200)));
                }
            }
        }
        return largest;
    }

    private void layPlane(Minimum answer) {
        if (answer.temperature != temperature || answer.pressure != pressure) {
            temperature = answer.temperature;
            pressure = answer.pressure;
            problem.standardGibbs.evaluate(temperature, pressure, 0, standard);
            double inverse = 1 / (Constants.GAS_CONSTANT * temperature);
            for (int i = 0; i < standard.length; i++) {
                standard[i] *= inverse;
            }
        }
        Arrays.fill(plane, 0);
        for (int k = 0; k < problem.components.length; k++) {
            double potential = standard[problem.components[k]] + answer.logActivity(problem.components[k]);
            double[] row = problem.matrix[k];
            for (int i = 0; i < plane.length; i++) {
                plane[i] += row[i] * potential;
            }
        }
    }

    private boolean counts(int phase, int species) {
        int solvent = problem.phases.get(phase).solvent();
        return solvent < 0 || species == starts[phase] + solvent;
    }

    private double height(Minimum answer, int phase) {
        double energy = 0;
        double size = 0;
        for (int i = starts[phase]; i < starts[phase + 1]; i++) {
            energy += answer.scaledAmounts[i] * (standard[i] + mixing[i] - plane[i]);
            size += counts(phase, i) ? answer.scaledAmounts[i] : 0;
        }
        return energy / size;
    }

    /** What an ideal phase would gain by moving to its best composition, for a mole of its size. */
    private double idealGain(Minimum answer, int phase, double height) {
        boolean dissolved = problem.phases.get(phase).solvent() >= 0;
        double gain = 0;
        double size = 0;
        for (int i = starts[phase]; i < starts[phase + 1]; i++) {
            double distance = plane[i] + (counts(phase, i) ? height : 0) - standard[i] - mixing[i];
            gain += dissolved && counts(phase, i) ? 0 : answer.scaledAmounts[i] * (Math.exp(distance) - 1 - distance);
            size += counts(phase, i) ? answer.scaledAmounts[i] : 0;
        }
        return gain / size;
    }

    private double unevenness(Minimum answer, int phase, double height) {
        double largest = 0;
        double most = 0;
        for (int i = starts[phase]; i < starts[phase + 1]; i++) {
            most = Math.max(most, answer.scaledAmounts[i]);
        }
        for (int i = starts[phase]; i < starts[phase + 1]; i++) {
            double distance = standard[i] + mixing[i] - plane[i] - (height != 0 && counts(phase, i) ? height : 0);
            boolean belowWhatIsKept = distance > 0 && answer.scaledAmounts[i] < 1e-170 * most;
            largest = Math.max(largest, belowWhatIsKept ? 0 : Math.abs(distance));
        }
        return largest;
    }

    /** What is too small to be reported counts too, up to 1e-13 of the smallest amount fed. */
    private double imbalance(Minimum answer, double[] feed) {
        int count = 0;
        for (int i = 0; i < problem.speciesCount; i++) {
            present[count] = i;
            double unreported = answer.scaledAmounts[i];
            boolean negligible = answer.amount(i) == 0 && unreported < Minimum.UNREPORTED * answer.ghostSize;
            counted[count] = negligible ? unreported * answer.scale : answer.amount(i);
            count += counted[count] == 0 ? 0 : 1;
        }
        double largest = 0;
        double charge = chargeOf(feed);
        for (int k = 0; k < problem.matrix.length; k++) {
            double[] row = problem.matrix[k];
            double sum = 0;
            double magnitude = 1e16 * answer.ghostSize * answer.scale; // so that a ghost's share passes
            for (int c = 0; c < count; c++) {
                double term = row[present[c]] * counted[c];
                sum += term;
                magnitude += Math.abs(term);
            }
            for (int f = 0; f < feed.length; f++) {
                double term = row[problem.speciesCount + f] * feed[f];
                sum -= term;
                magnitude += Math.abs(term);
            }
            double excused = problem.charges[problem.components[k]] == 0 ? 0 : charge;
            largest = Math.max(largest, (Math.abs(sum) - excused) / magnitude);
        }
        return largest;
    }

    /** A feed of ions is neutral only to its last digit, which no answer can hold. That much must be missing of some ion. */
    private double chargeOf(double[] feed) {
        double ions = 0;
        for (int f = 0; f < feed.length; f++) {
            ions += Math.abs(feedCharges[f] * feed[f]);
        }
        return 2 * Math.ulp(1.0) * ions;
    }
}
