package org.vitriol.engine;

import java.util.List;
import java.util.Optional;
import org.vitriol.chem.Analyte;

/**
 * An analysis as it was written.
 *
 * @param ignored the constituents that the user lets go
 * @param macInnes whether its pH is on MacInnes's scale; empty for wherever the database allows
 */
public record Assay(List<Entry> entries, List<String> ignored, Optional<Boolean> macInnes) {
    /** One line of it. The unit may end in "as CaCO3". */
    public record Entry(String name, double value, String unit) {
        /** A name that no laboratory uses is that of a solute. */
        public Analyte.Role role() {
            return Analyte.find(name).map(Analyte::role).orElse(Analyte.Role.SOLUTE);
        }

        /** As the command line takes it. */
        @Override
        public String toString() {
            return "'" + name + "=" + value + unit + "'";
        }
    }
}
