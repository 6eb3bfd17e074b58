package org.vitriol.engine;

import static org.junit.jupiter.api.Assertions.assertNull;

import java.lang.ref.WeakReference;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vitriol.format.Source;
import org.vitriol.format.tdb.TdbReader;

class CompiledSystemTest {
    @Test
    void aThreadsWorkspaceDoesNotKeepItsSystem() {
        Catalogue catalogue = new Catalogue(
                "harvie1984",
                "harvie1984",
                TdbReader.read(Source.bundled("harvie1984").orElseThrow()));
        Feed.Portion[] fed = {new Feed.Portion("H2O", 55, false), new Feed.Portion("NaCl", 1, false)};
        CompiledSystem system = PhaseSet.of(catalogue).compile(Feed.of(fed, null, catalogue), List.of());
        system.minimiser();
        system.macInnes();
        WeakReference<CompiledSystem> kept = new WeakReference<>(system);
        system = null;
        System.gc();
        assertNull(kept.get());
    }
}
