package org.vitriol.engine;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A feed in mol, electrically neutral, with each substance once and none in zero amount.
 *
 * @param adjustment the mol of the balancing ion that made it neutral
 */
@SuppressWarnings("ArrayRecordComponent")
public record Feed(List<Substance> substances, double[] moles, double adjustment) {
    /** A substance as the user named it, and so many mol or kg of it; negative for what is taken out. */
    public record Portion(String name, double value, boolean mass) {
        public Portion times(double factor) {
            return new Portion(name, factor * value, mass);
        }

        /** As the command line takes it. */
        @Override
        public String toString() {
            return (value < 0 ? "--remove '" : "'") + name + "=" + Math.abs(value) + (mass ? "kg'" : "mol'");
        }
    }

    /** The name is that of the ion to balance the charge with. */
    public static Feed of(Portion[] entries, @Nullable String name, Catalogue catalogue) {
        FeedBuilder builder = new FeedBuilder(entries.length);
        for (Portion entry : entries) {
            if (entry.value() != 0) {
                builder.add(catalogue.substance(entry.name()), entry.value(), entry.mass());
            }
        }
        double adjustment = builder.finish(name == null ? null : catalogue.substance(name));
        return builder.copy(adjustment);
    }

    /** All the mol that are named. */
    double total() {
        return Arrays.stream(moles).map(Math::abs).sum();
    }

    /** With so many moles of another substance, which may be negative. */
    Feed plus(Substance substance, double amount) {
        FeedBuilder builder = new FeedBuilder(moles.length + 1);
        for (int f = 0; f < moles.length; f++) {
            builder.add(substances.get(f), moles[f], false);
        }
        builder.add(substance, amount, false);
        builder.gather();
        return builder.copy(adjustment);
    }
}
