package org.vitriol.format.tdb;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.vitriol.data.Species.Phase;
import org.vitriol.format.tdb.Cursor.Word;

/** Reads which solids and solid solutions form only when the user asks for them. */
final class Dormancy {
    private final SpeciesTable table;
    private final Set<String> names = new HashSet<>();

    Dormancy(SpeciesTable table) {
        this.table = table;
    }

    boolean has(DeclaredSolution mixture) {
        return names.contains(mixture.name);
    }

    /** An end member in Thermo-Calc's form is no phase of its own, so it always is. */
    boolean has(Declared solid) {
        return solid.phase == Phase.SOLID
                && (names.contains(solid.name)
                        || table.mixtures().stream().anyMatch(one -> one.ownsMembers() && one.members.contains(solid)));
    }

    /** {@code DORMANT solid ...}. */
    void dormant(Cursor cursor) {
        do {
            Word name = cursor.listed("a solid", table::isSolid);
            names.add(table.mixture(name.text())
                    .map(one -> one.name)
                    .orElseGet(() -> table.find(name, Phase.SOLID).name));
        } while (cursor.hasMore());
        cursor.finish();
    }

    /** Thermo-Calc's REJECT_PHASE and RESTORE_PHASE. It passes over phases that the file lacks, and so do we. */
    void defaultCommand(Cursor cursor) {
        String command = cursor.atEnd() ? "" : cursor.rest().split("\\s", 2)[0];
        boolean reject = Keyword.abbreviates(command, "REJECT_PHASE");
        if (reject || Keyword.abbreviates(command, "RESTORE_PHASE")) {
            Consumer<String> action = reject ? names::add : names::remove;
            for (String name : cursor.rest().substring(command.length()).split("[\\s,]+", -1)) {
                table.solidsLike(PhaseRecords.withoutKind(name)).forEach(action);
            }
        }
    }
}
