package org.vitriol;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vitriol.chem.Analyte;
import org.vitriol.engine.Reconciled;

/** An analysis, with the temperature and pressure at which it was added. It remembers the feed that it came to. */
final class Sampling {
    private record Memo(Database database, @Nullable String ion, Reconciled reconciled) {}

    final Analysis analysis;
    private final double temperature;
    private final double pascals;
    private volatile @Nullable Memo memo;

    Sampling(Analysis analysis, double temperature, double pascals) {
        this.analysis = analysis;
        this.temperature = temperature;
        this.pascals = pascals;
    }

    Sampling of(Analysis other) {
        return new Sampling(other, temperature, pascals);
    }

    Reconciled in(Database database, @Nullable String ion) {
        Memo known = memo;
        if (known == null || known.database != database || !Objects.equals(known.ion, ion)) {
            known = new Memo(
                    database, ion, database.laboratory().reconcile(analysis.assay(), temperature, pascals, ion));
            memo = known;
        }
        return known.reconciled;
    }

    /** As the command line takes it. */
    @Override
    public String toString() {
        boolean dated = analysis.assay().entries().stream().anyMatch(entry -> entry.role() == Analyte.Role.TEMPERATURE);
        return analysis + (dated ? "" : " T=" + temperature + "K");
    }
}
