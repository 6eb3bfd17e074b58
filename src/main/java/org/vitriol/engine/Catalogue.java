package org.vitriol.engine;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vitriol.chem.Elements;
import org.vitriol.chem.Formula;
import org.vitriol.chem.FormulaParser;
import org.vitriol.chem.Names;
import org.vitriol.chem.Text;
import org.vitriol.data.Contents;
import org.vitriol.data.PhaseDefinition;
import org.vitriol.data.Species;
import org.vitriol.error.InvalidInputException;

/** Finds what users' names mean in one database. Thread-safe. */
public final class Catalogue {
    private static final int MAX_REMEMBERED = 10_000;

    private final String database;
    private final String source;
    private final Contents contents;
    private final List<PhaseDefinition> phases;
    private final Names<PhaseDefinition> phaseNames = new Names<>();
    private final Names<Species> solids = new Names<>();
    private final Names<Species> solutes = new Names<>();
    private final Names<Species> gases = new Names<>();
    private final Map<Species, List<Dissociation.Hydrate>> hydrates = new ConcurrentHashMap<>();
    private final Map<String, Substance> substances = new ConcurrentHashMap<>();

    /** The source is what the command line would need to open the database. */
    public Catalogue(String database, String source, Contents contents) {
        this.source = source;
        this.database = database;
        this.contents = contents;
        for (Species species : contents.species()) {
            names(species.phase()).add(species.name(), species);
        }
        for (Species species : contents.species()) {
            for (String alias : species.aliases()) {
                solids.add(alias, species);
            }
            names(species.phase()).add(species.label(), species);
            if (species.phase() == Species.Phase.AQUEOUS) {
                addSpellings(species);
            }
        }
        phases = PhaseDefinition.of(contents);
        phases.forEach(phase -> phaseNames.add(phase.name(), phase));
        for (PhaseDefinition phase : phases) {
            if (phase.isPure()) {
                phase.members().get(0).aliases().forEach(alias -> phaseNames.add(alias, phase));
                phaseNames.add(phase.members().get(0).label(), phase);
            }
        }
    }

    private Names<Species> names(Species.Phase phase) {
        return phase == Species.Phase.AQUEOUS ? solutes : phase == Species.Phase.GAS ? gases : solids;
    }

    /** Zn+2 is also Zn2+ and Zn++. */
    private void addSpellings(Species solute) {
        String name = solute.name();
        int size = (int) Math.abs(solute.charge());
        String sign = solute.charge() > 0 ? "+" : "-";
        if (size > 1 && name.endsWith(sign + size)) {
            String stem = name.substring(0, name.lastIndexOf(sign));
            solutes.add(stem + size + sign, solute);
            solutes.add(stem + "^" + size + sign, solute);
            solutes.add(stem + sign.repeat(size), solute);
        } else if (solute.formula().isWater()) {
            solutes.add("water", solute);
            solutes.add("H2O(l)", solute);
        }
    }

    public String name() {
        return database;
    }

    String source() {
        return source;
    }

    public Contents contents() {
        return contents;
    }

    public List<PhaseDefinition> phases() {
        return phases;
    }

    /** The liquid, the gas, a solid solution or a solid, by any of its names. */
    public PhaseDefinition phase(String name) {
        return require(phaseNames, "phase", name);
    }

    /** Nothing for what is not a solid of one salt. */
    List<Dissociation.Hydrate> asHydrate(Species solid) {
        return solid.phase() != Species.Phase.SOLID
                ? List.of()
                : hydrates.computeIfAbsent(
                        solid,
                        key -> Dissociation.ofSolid(
                                key, phase(PhaseDefinition.AQUEOUS).members()));
    }

    /** Whether there is ice, or steam. */
    boolean hasWater(Species.Phase state) {
        return contents.species().stream()
                .anyMatch(
                        species -> species.phase() == state && species.formula().isWater());
    }

    /** The species of a reaction, with their coefficients. */
    public Map<Species, Double> species(Map<String, Double> coefficients) {
        Map<Species, Double> terms = new LinkedHashMap<>();
        coefficients.forEach((name, times) -> terms.merge(species(name), times, Double::sum));
        return terms;
    }

    public Species solid(String name) {
        Species solid = solids.find(name);
        if (solid == null) {
            throw new InvalidInputException(phase(name) + " is not a pure solid");
        }
        return solid;
    }

    Species gas(String name) {
        return require(gases, "gas", name);
    }

    /** A name that several phases have means the aqueous species, then the solid, unless (s) or (g) follows it. */
    public @Nullable Species findSpecies(String name) {
        Species species = exactly(name);
        for (Names<Species> names : List.of(solutes, solids, gases)) {
            species = species == null ? names.find(name) : species;
        }
        return species;
    }

    private @Nullable Species exactly(String name) {
        Species species = solutes.exactly(name);
        species = species == null ? solids.exactly(name) : species;
        return species == null ? gases.exactly(name) : species;
    }

    public Species species(String name) {
        Species species = findSpecies(name);
        if (species == null) {
            throw unknown("species", name, allNames());
        }
        return species;
    }

    private List<String> allNames() {
        return Stream.of(solutes, solids, gases)
                .flatMap(names -> names.names().stream())
                .toList();
    }

    public Species solute(String name) {
        return require(solutes, "aqueous species", name);
    }

    @Nullable
    Species findSolute(Formula formula) {
        for (Species species : contents.species()) {
            if (species.phase() == Species.Phase.AQUEOUS
                    && species.formula().elements().matches(formula)) {
                return species;
            }
        }
        return null;
    }

    private <T> T require(Names<T> names, String kind, String name) {
        T found = names.find(name);
        if (found == null) {
            throw unknown(kind, name, names.names());
        }
        return found;
    }

    private InvalidInputException unknown(String kind, String name, Collection<String> known) {
        return new InvalidInputException(
                database + " has no " + kind + " " + Text.quote(name) + Text.suggest(name, known));
    }

    public Substance substance(String name) {
        Substance substance = substances.get(name);
        if (substance == null) {
            if (substances.size() > MAX_REMEMBERED) {
                substances.clear();
            }
            substance = substances.computeIfAbsent(name, this::resolve);
        }
        return substance;
    }

    /** A name as the database spells it; else a formula; else a name in another spelling. */
    private Substance resolve(String name) {
        Species named = exactly(FormulaParser.plain(name));
        if (named != null) {
            return substance(name, named.formula());
        }
        Formula formula = null;
        String fault = "";
        try {
            formula = FormulaParser.parse(name, FormulaParser.BY_CAPITALS);
        } catch (InvalidInputException e) {
            fault = " (" + e.getMessage() + ")";
        }
        if (formula != null && formula.keys().stream().allMatch(this::isElement)) {
            return substance(name, known(name, formula));
        }
        Species respelt = findSpecies(name);
        if (respelt != null) {
            return substance(name, respelt.formula());
        }
        String suggestion = FormulaParser.withProperCase(
                        name, contents.atomicWeights().keySet())
                .map(proper -> "; letter case counts in a formula: did you mean " + proper + "?")
                .orElseGet(() -> Text.suggest(name, allNames()));
        throw new InvalidInputException(Text.quote(name) + " is neither a formula nor a name in " + database
                + (suggestion.isEmpty() ? fault : suggestion));
    }

    /** For a formula that nothing can be made from: the ion without its charge, or a digit typed for a letter. */
    Optional<String> probablyMeant(String name) {
        Formula formula = FormulaParser.parse(name, FormulaParser.BY_CAPITALS);
        List<String> ions = contents.species().stream()
                .filter(ion ->
                        ion.charge() != 0 && ion.formula().elements().counts().equals(formula.counts()))
                .map(Species::name)
                .toList();
        if (!ions.isEmpty()) {
            return Optional.of(
                    "; did you mean the ion " + String.join(" or ", ions) + "? An ion is written with its charge");
        }
        String mended = name.replaceAll("(?<=[A-Za-z)]\\d?)0", "O").replaceAll("(?<=[CA])[1I]", "l");
        return mended.equals(name)
                ? Optional.empty()
                : Optional.of("; did you mean " + mended + ", with a letter where you have a look-alike?");
    }

    private boolean isElement(String symbol) {
        return contents.atomicWeights().containsKey(symbol)
                || Elements.atomicWeight(symbol).isPresent();
    }

    private Formula known(String name, Formula formula) {
        for (String element : formula.keys()) {
            if (!contents.atomicWeights().containsKey(element)) {
                String known = "; its elements are "
                        + String.join(", ", contents.atomicWeights().keySet());
                throw new InvalidInputException(name + " holds " + element + ", which " + database + " does not have"
                        + probablyMeant(name).orElse(known));
            }
        }
        return ValenceStates.assign(formula, contents.species());
    }

    private Substance substance(String name, Formula formula) {
        return new Substance(name, formula, molarMass(formula));
    }

    public double molarMass(Formula formula) {
        return formula.molarMass(contents.atomicWeights());
    }
}
