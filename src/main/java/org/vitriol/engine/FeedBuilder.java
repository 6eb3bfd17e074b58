package org.vitriol.engine;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vitriol.chem.Text;
import org.vitriol.error.InvalidInputException;

/** Makes a {@link Feed} of what was named, one after another in the same storage. It serves one thread. */
public final class FeedBuilder {
    /** A charge this small beside the ions' own is rounding. */
    private static final double NEUTRAL = 1e-10;

    private static final double CANCELLED = 1e-15;
    private static final double LEAST_MOLES = 1e-100;
    private static final double MOST_MOLES = 1e100;
    private static final double WIDEST_RATIO = 1e50;

    private final Substance[] substances;
    private final double[] moles;

    private int count;
    private double adjustment;

    FeedBuilder(int entries) {
        substances = new Substance[entries + 1];
        moles = new double[entries + 1];
    }

    void clear() {
        count = 0;
    }

    /** So many kg or mol. */
    public void add(Substance substance, double value, boolean mass) {
        if (value != 0) {
            substances[count] = substance;
            moles[count++] = mass ? value / substance.molarMass : value;
        }
    }

    /** Balances the charge with this ion, and refuses what is no feed. Returns the mol of the ion that it took. */
    double finish(@Nullable Substance ion) {
        double charge = 0;
        double ions = 0;
        for (int i = 0; i < count; i++) {
            charge += moles[i] * substances[i].formula.charge();
            ions += Math.abs(moles[i] * substances[i].formula.charge());
        }
        boolean charged = Math.abs(charge) > NEUTRAL * ions;
        adjustment = 0;
        if (ion != null) {
            if (ion.formula.charge() == 0) {
                throw new InvalidInputException(ion.name + " has no charge, so it cannot balance the feed");
            }
            adjustment = charged ? -charge / ion.formula.charge() : 0;
            adjust(ion);
        } else if (charged) {
            throw new InvalidInputException("the feed is not neutral: its charge is " + (charge > 0 ? "+" : "")
                    + Text.number(charge) + " mol; correct it, or name an ion to balance it with");
        }
        gather();
        checkSize();
        return adjustment;
    }

    /** A view, which the next feed overwrites. */
    List<Substance> substances() {
        return Arrays.asList(substances).subList(0, count);
    }

    boolean has(List<Substance> these) {
        boolean same = these.size() == count;
        for (int i = 0; same && i < count; i++) {
            same = these.get(i) == substances[i];
        }
        return same;
    }

    Feed copy(double adjusted) {
        return new Feed(Arrays.asList(Arrays.copyOf(substances, count)), Arrays.copyOf(moles, count), adjusted);
    }

    /** In the storage of a feed of the same substances. */
    Feed overwrite(Feed spent) {
        System.arraycopy(moles, 0, spent.moles(), 0, count);
        return spent.adjustment() == adjustment ? spent : new Feed(spent.substances(), spent.moles(), adjustment);
    }

    /** Sorts the entries, and adds up those of one substance. What cancels to within rounding goes. */
    void gather() {
        sort();
        int kept = 0;
        for (int i = 0; i < count; i++) {
            double sum = moles[i];
            double magnitude = Math.abs(sum);
            for (; i + 1 < count && substances[i + 1] == substances[i]; i++) {
                sum += moles[i + 1];
                magnitude += Math.abs(moles[i + 1]);
            }
            substances[kept] = substances[i];
            moles[kept] = sum;
            kept += Math.abs(sum) > CANCELLED * magnitude ? 1 : 0;
        }
        count = kept;
    }

    /** Gathers the ion into one entry, and changes it. */
    private void adjust(Substance ion) {
        double fed = 0;
        int kept = 0;
        for (int i = 0; i < count; i++) {
            if (substances[i].formula.matches(ion.formula)) {
                fed += moles[i];
            } else {
                substances[kept] = substances[i];
                moles[kept++] = moles[i];
            }
        }
        if (fed + adjustment < -NEUTRAL * fed) {
            throw new InvalidInputException("to be neutral the feed must lose " + Text.number(-adjustment) + " mol of "
                    + ion.name + ", but it has " + Text.number(fed) + " mol; balance it with an ion of the other sign");
        }
        substances[kept] = ion;
        moles[kept] = fed + adjustment;
        count = fed + adjustment > NEUTRAL * fed ? kept + 1 : kept;
    }

    /** By name, so that the order of a feed changes nothing, not even a last digit. */
    private void sort() {
        for (int i = 1; i < count; i++) {
            Substance substance = substances[i];
            double amount = moles[i];
            int place = i;
            for (; place > 0 && substances[place - 1].name.compareTo(substance.name) > 0; place--) {
                substances[place] = substances[place - 1];
                moles[place] = moles[place - 1];
            }
            substances[place] = substance;
            moles[place] = amount;
        }
    }

    private void checkSize() {
        if (count == 0) {
            throw new InvalidInputException("the feed is empty");
        }
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (int i = 0; i < count; i++) {
            least = Math.min(least, Math.abs(moles[i]));
            most = Math.max(most, Math.abs(moles[i]));
        }
        if (least < LEAST_MOLES || most > MOST_MOLES || most > WIDEST_RATIO * least) {
            throw new InvalidInputException(
                    "amounts must be from 1e-100 to 1e100 mol, and within a factor of 1e50 of each other");
        }
    }
}
