package org.vitriol.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.vitriol.chem.Constants;
import org.vitriol.chem.Formula;
import org.vitriol.chem.TemperatureFunction;
import org.vitriol.data.PhaseDefinition;
import org.vitriol.data.Species;
import org.vitriol.phase.MixingModel;

/** The parameters that bear on a state and have no stated uncertainty, those that the database lacks among them. */
final class UnstatedTerms {
    /** In mol/kg. A term matters only if all its species but one are above this. */
    private static final double MAJOR = 0.005;

    /** A value that is missing may be so many times further off than one that is given. */
    private static final double MISSING = 5;

    /** The shift is by an error that is usual for its kind. That only ranks the terms: it enters no interval. */
    record UnstatedTerm(String name, boolean isMissing, ParameterShift shift) {}

    private final ErrorModel errors;
    private final MixingModel mixing;
    final List<UnstatedTerm> found = new ArrayList<>();

    UnstatedTerms(Assemblage state, ErrorModel errors) {
        this.errors = errors;
        CompiledSystem system = state.system();
        mixing = system.catalogue.phase(PhaseDefinition.AQUEOUS).mixing();
        for (Species species : system.stoichiometry.known) {
            boolean ofWater = species.formula().keys().stream().allMatch(Formula::isOfWater);
            if (!ofWater && !system.stoichiometry.components.contains(species) && !errors.covers(List.of(species))) {
                ParameterShift shift = TermShift.ofGibbs(
                        errors.stated, species, TemperatureFunction.T.times(0.05 * Constants.GAS_CONSTANT));
                found.add(new UnstatedTerm(ErrorModel.heading("G", List.of(species)), false, shift));
            }
        }
        state.liquid().ifPresent(this::addInteractions);
    }

    private void addInteractions(Liquid liquid) {
        List<Species> solutes = liquid.solutes().stream()
                .sorted(Comparator.comparingDouble(solute -> -liquid.molality(solute)))
                .toList();
        for (int i = 0; i < solutes.size() && liquid.molality(solutes.get(i)) > MAJOR; i++) {
            for (int j = i + 1; j < solutes.size(); j++) {
                add(List.of(solutes.get(i), solutes.get(j)));
                for (int k = j + 1; k < solutes.size() && liquid.molality(solutes.get(j)) > MAJOR; k++) {
                    add(List.of(solutes.get(i), solutes.get(j), solutes.get(k)));
                }
            }
        }
    }

    private void add(List<Species> species) {
        MixingModel.Interaction term = mixing.interaction(Species.names(species), Species.charges(species))
                .orElse(null);
        if (term != null && !errors.covers(species)) {
            List<Species> ordered = new ArrayList<>(species);
            ordered.sort(Comparator.<Species>comparingDouble(one -> -Math.signum(one.charge()))
                    .thenComparing(Species::name));
            double error = term.usualError() * (term.isGiven() ? 1 : MISSING);
            ParameterShift shift = new TermShift(term.kind(), species, TemperatureFunction.constant(error));
            found.add(new UnstatedTerm(ErrorModel.heading(term.kind(), ordered), !term.isGiven(), shift));
        }
    }
}
