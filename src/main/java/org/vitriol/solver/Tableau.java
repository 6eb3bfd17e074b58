package org.vitriol.solver;

import java.util.Arrays;

/**
 * The balances, written in a basis of species that changes as the solve goes on. With the most abundant species in the
 * basis, no row mixes a trace with a larger amount, and so traces stay exact.
 */
final class Tableau {
    static final int NOT_BASIC = -1;

    /** Coefficients are small fractions, so one below this is a rounded zero. */
    static final double ZERO_COEFFICIENT = 1e-10;

    /** A sum that is this much smaller than its terms is a rounded zero. */
    private static final double CANCELLED = 2e-14;

    private static final double VAGUE = 1e-5;

    /** How much more abundant a species must be to take over a row. */
    private static final double ADVANTAGE = 2;

    /** Row k gives, for each column, its content of the species basis[k]. */
    final double[][] rows;

    final int[] basis;
    final int[] rowOf;

    /** The first {@link #freeCount} are the dissolved species outside the basis, in order. */
    final int[] free;

    int freeCount;

    /**
     * The reactions that form those species from the basis, once {@link #listReactions} has been called: the entries of
     * each, from its place in {@link #starts} on, give the species formed, a row and the content of that row's species.
     */
    final int[] starts;

    final int[] entryColumns;
    final int[] entryRows;
    final double[] entryContents;

    /**
     * Matter added to the feed. It is enough for each ghost to exist whatever the feed is; a cold start may also lend
     * solvent here for a while.
     */
    final double[] supply;

    private final Problem problem;
    private final double[] feed;
    private final int[] largestFirst;
    private final double[] totals;

    /** For each row, what the feed alone has, and the size of the terms that went into that; NaN until it is summed. */
    private final double[] fed;

    private final double[] magnitudes;
    private final int[] nonzero;
    private boolean totalsAreStale;
    private boolean reactionsAreStale;

    Tableau(Problem problem) {
        this.problem = problem;
        rows = new double[problem.matrix.length][problem.matrix[0].length];
        basis = new int[rows.length];
        rowOf = new int[problem.speciesCount];
        free = new int[problem.dissolvedCount];
        supply = new double[problem.dissolvedCount];
        feed = new double[problem.feedCount];
        largestFirst = new int[problem.feedCount];
        totals = new double[rows.length];
        fed = new double[rows.length];
        magnitudes = new double[rows.length];
        nonzero = new int[rows[0].length];
        starts = new int[free.length + 1];
        entryColumns = new int[free.length * rows.length + 1];
        entryRows = new int[entryColumns.length];
        entryContents = new double[entryColumns.length];
    }

    void setFeed(double[] amounts, double scale) {
        Arrays.fill(magnitudes, Double.NaN);
        for (int f = 0; f < feed.length; f++) {
            feed[f] = amounts[f] / scale;
            int place = f;
            for (; place > 0 && Math.abs(feed[largestFirst[place - 1]]) < Math.abs(feed[f]); place--) {
                largestFirst[place] = largestFirst[place - 1];
            }
            largestFirst[place] = f;
        }
    }

    /** Back to the problem's own components. */
    void reset() {
        Arrays.fill(rowOf, NOT_BASIC);
        for (int k = 0; k < rows.length; k++) {
            System.arraycopy(problem.matrix[k], 0, rows[k], 0, rows[k].length);
            magnitudes[k] = Double.NaN;
            basis[k] = problem.components[k];
            rowOf[basis[k]] = k;
        }
        noteNewBasis();
    }

    private void noteNewBasis() {
        totalsAreStale = true;
        reactionsAreStale = true;
        freeCount = 0;
        for (int j = 0; j < free.length; j++) {
            if (rowOf[j] == NOT_BASIC) {
                free[freeCount++] = j;
            }
        }
    }

    /** Returns the number of entries. */
    int listReactions() {
        if (reactionsAreStale) {
            reactionsAreStale = false;
            int next = 0;
            for (int a = 0; a < freeCount; a++) {
                int j = free[a];
                for (int k = 0; k < rows.length; k++) {
                    double content = rows[k][j];
                    if (content != 0) {
                        entryColumns[next] = j;
                        entryRows[next] = k;
                        entryContents[next++] = content;
                    }
                }
                starts[a + 1] = next;
            }
        }
        return starts[freeCount];
    }

    /** Takes up the basis of an earlier answer. */
    void restore(int[] wanted) {
        reset();
        for (int species : wanted) {
            if (rowOf[species] == NOT_BASIC) {
                int row = 0;
                while (rows[row][species] == 0 || contains(wanted, basis[row])) {
                    row++;
                }
                pivot(row, species);
            }
        }
    }

    private static boolean contains(int[] list, int species) {
        for (int member : list) {
            if (member == species) {
                return true;
            }
        }
        return false;
    }

    /** So much of each of the problem's components, in the present basis. */
    double[] express(double[] contents) {
        double[] expressed = new double[rows.length];
        for (int k = 0; k < rows.length; k++) {
            for (int c = 0; c < contents.length; c++) {
                expressed[k] += contents[c] * rows[k][problem.components[c]];
            }
        }
        return expressed;
    }

    boolean holdsSolid(int row) {
        return basis[row] >= problem.dissolvedCount;
    }

    boolean holdsReservoir(int row) {
        return basis[row] >= problem.firstReservoir;
    }

    void pivot(int row, int species) {
        double[] source = rows[row];
        double pivot = source[species];
        int count = 0;
        for (int j = 0; j < source.length; j++) {
            nonzero[count] = j;
            count += source[j] != 0 ? 1 : 0;
        }
        for (int c = 0; pivot != 1 && c < count; c++) {
            source[nonzero[c]] /= pivot;
        }
        magnitudes[row] = Double.NaN;
        for (int k = 0; k < rows.length; k++) {
            double[] target = rows[k];
            double factor = target[species];
            if (factor != 0 && k != row) {
                magnitudes[k] = Double.NaN;
                for (int c = 0; c < count; c++) {
                    int j = nonzero[c];
                    double value = target[j] - factor * source[j];
                    target[j] = Math.abs(value) < ZERO_COEFFICIENT ? 0 : value;
                }
            }
        }
        rowOf[basis[row]] = NOT_BASIC;
        basis[row] = species;
        rowOf[species] = row;
        noteNewBasis();
    }

    /** Gives each row that no solid holds to its most abundant species. */
    void rebase(double[] abundance) {
        int entries = listReactions();
        for (int e = 0; e < entries; e++) {
            int j = entryColumns[e];
            int basic = basis[entryRows[e]];
            if (abundance[j] * Math.abs(entryContents[e]) > ADVANTAGE * abundance[basic] && basic < free.length) {
                pivot(scarcestRow(j, abundance), j);
                rebase(abundance);
                return;
            }
        }
    }

    /** Adds rows with these weights to a sum. Four go in one pass, as short loops are dear. */
    static void addRows(double[][] rows, double[] weights, double[] into) {
        for (int k = 0; k < rows.length; k += 4) {
            int last = rows.length - 1;
            double[] first = rows[k];
            double[] second = rows[Math.min(k + 1, last)];
            double[] third = rows[Math.min(k + 2, last)];
            double[] fourth = rows[Math.min(k + 3, last)];
            double a = weights[k];
            double b = k + 1 <= last ? weights[k + 1] : 0;
            double c = k + 2 <= last ? weights[k + 2] : 0;
            double d = k + 3 <= last ? weights[k + 3] : 0;
            for (int i = 0; i < into.length; i++) {
                into[i] += (a * first[i] + b * second[i]) + (c * third[i] + d * fourth[i]);
            }
        }
    }

    /** Of the dissolved species that this one is made of, the row of the one that would run out first. */
    int scarcestRow(int species, double[] abundance) {
        int found = NOT_BASIC;
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < rows.length; k++) {
            double content = Math.abs(rows[k][species]);
            if (content != 0 && !holdsSolid(k) && abundance[basis[k]] < least * content) {
                least = abundance[basis[k]] / content;
                found = k;
            }
        }
        return found;
    }

    /** The most abundant dissolved species that could take this row over. */
    int successor(int row, double[] abundance) {
        int found = NOT_BASIC;
        double most = 0;
        for (int j = 0; j < problem.dissolvedCount; j++) {
            double share = abundance[j] * Math.abs(rows[row][j]);
            if (share > most && j != basis[row]) {
                most = share;
                found = j;
            }
        }
        return found;
    }

    /** To be called when the supply has changed. */
    void noteNewSupply() {
        totalsAreStale = true;
    }

    /** The feed and the supply, in the present basis. */
    double[] totals() {
        if (totalsAreStale) {
            totalsAreStale = false;
            sumTotals();
        }
        return totals;
    }

    private void sumTotals() {
        for (int k = 0; k < rows.length; k++) {
            totals[k] = holdsSolid(k) ? 0 : supply[basis[k]];
        }
        int entries = listReactions();
        for (int e = 0; e < entries; e++) {
            totals[entryRows[e]] += entryContents[e] * supply[entryColumns[e]];
        }
        int vaguest = NOT_BASIC;
        double largest = -1;
        for (int k = 0; k < rows.length; k++) {
            if (Double.isNaN(magnitudes[k])) {
                sumFeed(k);
            }
            double own = holdsSolid(k) ? 0 : supply[basis[k]];
            totals[k] = Math.abs(totals[k]) < CANCELLED * own ? fed[k] : fed[k] + totals[k];
            if (problem.charges[basis[k]] != 0 && magnitudes[k] + own > largest) {
                largest = magnitudes[k] + own;
                vaguest = k;
            }
        }
        if (vaguest != NOT_BASIC) {
            // The feed is neutral. Rounding must not leave a charge, which a trace of liquid could not hold.
            totals[vaguest] = 0;
            double charge = 0;
            for (int k = 0; k < rows.length; k++) {
                charge += problem.charges[basis[k]] * totals[k];
            }
            totals[vaguest] = -charge / problem.charges[basis[vaguest]];
        }
    }

    /** Whether a total, or what it leaves for its row's species, is a small difference of large amounts. */
    boolean isVague(double[] amounts) {
        totals();
        for (int k = 0; k < rows.length; k++) {
            if (fed[k] != 0 && Math.min(Math.abs(fed[k]), Math.abs(amounts[basis[k]])) < VAGUE * magnitudes[k]) {
                return true;
            }
        }
        return false;
    }

    /**
     * What these amounts lack of each of the problem's components, where that is more than its own rounding. The most abundant
     * ion makes it neutral.
     */
    double[] imbalances(double[] amounts) {
        double[] lacking = new double[rows.length];
        double charge = 0;
        double most = 0;
        int ion = NOT_BASIC;
        for (int k = 0; k < rows.length; k++) {
            double magnitude = 0;
            for (int j = 0; j < problem.matrix[k].length; j++) {
                double term = problem.matrix[k][j] * (j < amounts.length ? -amounts[j] : feed[j - amounts.length]);
                lacking[k] += term;
                magnitude += Math.abs(term);
            }
            lacking[k] = Math.abs(lacking[k]) < 100 * CANCELLED * magnitude ? 0 : lacking[k];
            charge += problem.charges[problem.components[k]] * lacking[k];
            if (problem.charges[problem.components[k]] != 0 && magnitude > most) {
                most = magnitude;
                ion = k;
            }
        }
        if (ion != NOT_BASIC) {
            lacking[ion] -= charge / problem.charges[problem.components[ion]];
        }
        return lacking;
    }

    /** Largest first, so that large amounts cancel exactly before a trace is added. */
    private void sumFeed(int k) {
        double[] row = rows[k];
        double sum = 0;
        double magnitude = 0;
        double cancelled = 0;
        for (int f : largestFirst) {
            double term = row[problem.speciesCount + f] * feed[f];
            sum += term;
            magnitude += Math.abs(term);
            if (Math.abs(sum) < CANCELLED * magnitude) {
                cancelled += magnitude;
                sum = 0;
                magnitude = 0;
            }
        }
        fed[k] = sum;
        magnitudes[k] = cancelled + magnitude;
    }
}
