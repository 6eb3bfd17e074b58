package org.vitriol.benchmarks.harness;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import org.vitriol.ChemicalSystem;
import org.vitriol.Database;

/** A database, its temperatures in K, and the feeds to try on it. */
public final class Domain {
    /** Draws a case. The substances come from one generator and the figures from the other. */
    interface Feeds {
        Case draw(Domain domain, SplittableRandom substances, SplittableRandom figures);

        /** Whether these are waters that people have in a bottle, so that a refusal is a fault. */
        default boolean areOrdinary() {
            return false;
        }

        /** The salts of which diagrams are drawn. */
        default List<String> salts() {
            return List.of();
        }
    }

    private static final int MAX_SYSTEMS = 8;

    final String name;
    /** What {@code --db} takes. */
    final String source;

    final Database database;
    final double coldest;
    final double hottest;
    final Feeds feeds;
    final List<String> solids;
    final Set<String> elements;
    private volatile ChemicalSystem system;
    private final Map<List<String>, ChemicalSystem> systems = new ConcurrentHashMap<>();

    Domain(String title, String source, Database database, double coldest, double hottest, Feeds feeds) {
        this.name = Path.of(source).getFileName() + "/" + title;
        this.source = source;
        this.database = database;
        this.coldest = coldest;
        this.hottest = hottest;
        this.feeds = feeds;
        system = database.system();
        solids = system.solids();
        elements = Set.copyOf(system.elements());
    }

    public ChemicalSystem system() {
        return system;
    }

    /** Kept for a while, as compiling a system costs more than a solve. */
    ChemicalSystem without(List<String> phases) {
        if (systems.size() > MAX_SYSTEMS) {
            systems.clear();
        }
        return phases.isEmpty()
                ? system
                : systems.computeIfAbsent(phases, key -> system.suppress(key.toArray(String[]::new)));
    }

    /** Frees what has been compiled, of which a long run would keep gigabytes. */
    void forget() {
        systems.clear();
        system = database.system();
    }

    /** The same seed always gives the same case. */
    public Case draw(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return feeds.draw(this, random, random);
    }

    double temperature(SplittableRandom random) {
        return coldest + random.nextDouble() * (hottest - coldest);
    }

    /** The nearest temperature within the domain. */
    double within(double kelvin) {
        return Math.max(coldest, Math.min(hottest, kelvin));
    }

    boolean hasCarbonDioxide() {
        return database.gases().stream().anyMatch(gas -> gas.matches("CO2(\\(g\\))?"));
    }

    @Override
    public String toString() {
        return name;
    }
}
