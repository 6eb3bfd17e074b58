package org.vitriol.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vitriol.AqueousSolution;
import org.vitriol.Equilibrium;
import org.vitriol.PhScale;
import org.vitriol.SampledWater;
import org.vitriol.Warning;
import org.vitriol.chem.Text;

/** An equilibrium as JSON. The names are listed in docs/command-line.md. */
public final class EquilibriumJson {
    private EquilibriumJson() {}

    public static Json of(Equilibrium state, PhScale scale) {
        Json check = new Json()
                .put("mass_balance", state.check().massBalance())
                .put("potentials_RT", state.check().potentials())
                .put("driving_force_RT", state.check().drivingForce())
                .put("iterations", state.iterations());
        Json phases = new Json();
        state.phases()
                .forEach((name, moles) -> phases.put(
                        name,
                        new Json().put("mol", moles).put("kg", state.mass(name)).put("L", state.volume(name))));
        return new Json()
                .put("database", state.system().database().name())
                .put("T_K", state.conditions().temperature())
                .put("P_bar", state.conditions().pressure())
                .put(
                        "charge_adjustment",
                        state.chargeAdjustment()
                                .map(change ->
                                        new Json().put("ion", change.ion()).put("mol", change.moles())))
                .put("added_mol", state.added())
                .put("phases", phases)
                .put("water_activity", state.waterActivity())
                .put(
                        "water_activity_range",
                        state.waterActivityRange()
                                .filter(range -> range.low() != range.high())
                                .map(range -> List.of(range.low(), range.high())))
                .put("aqueous", state.aqueous().map(liquid -> aqueous(liquid, scale)))
                .put("saturation_indices", state.saturationIndices())
                .put("solid_solutions", solidSolutions(state))
                .put("partial_pressures_bar", state.partialPressures())
                .put("G_J", state.gibbsEnergy())
                .put("H_J", state.enthalpy())
                .put("S_J_K", state.entropy())
                .put("Cp_J_K", state.heatCapacity())
                .put("heat_warning", state.heatWarning().map(Warning::message))
                .put("taken_as_zero", state.takenAsZero())
                .put("without_heat_capacity", state.withoutHeatCapacity())
                .put("check", check)
                .put("warnings", warnings(state.warnings()))
                .put("remarks", state.remarks())
                .put(
                        "samples",
                        state.samples().stream().map(EquilibriumJson::sample).toList());
    }

    private static Json sample(SampledWater sample) {
        Equilibrium state = sample.state();
        return new Json()
                .put("T_K", state.conditions().temperature())
                .put("charge_imbalance_percent", sample.chargeImbalancePercent())
                .put("measured_density_g_cm3", sample.measuredDensity())
                .put("aqueous", aqueous(state.aqueous().orElseThrow(), sample.phScale()))
                .put("saturation_indices", state.saturationIndices())
                .put("partial_pressures_bar", state.partialPressures());
    }

    /** Of an absent one, the composition is that nearest to forming. */
    private static Json solidSolutions(Equilibrium state) {
        Json crystals = new Json();
        for (String name : state.system().mixedCrystals().keySet()) {
            Map<String, Double> fractions = state.composition(name);
            if (!fractions.isEmpty()) {
                Json crystal = new Json().put("mol", state.amount(name));
                crystal.put("saturation_index", state.amount(name) > 0 ? 0.0 : state.saturationIndex(name));
                crystals.put(name, crystal.put("mole_fractions", fractions));
            }
        }
        return crystals;
    }

    public static List<Json> warnings(List<Warning> warnings) {
        return warnings.stream()
                .map(warning ->
                        new Json().put("kind", Text.key(warning.kind().name())).put("message", warning.message()))
                .toList();
    }

    private static Json aqueous(AqueousSolution liquid, PhScale scale) {
        Json species = new Json();
        List<Json> means = new ArrayList<>();
        Map<String, Double> molarities = liquid.molarities();
        liquid.molalities().forEach((name, molality) -> {
            species.put(
                    name,
                    new Json()
                            .put("molality", molality)
                            .put("molarity", Optional.ofNullable(molarities.get(name)))
                            .put("activity_coefficient", liquid.activityCoefficient(name, scale)));
            for (String anion : liquid.molalities().keySet()) {
                if (liquid.charge(name) > 0 && liquid.charge(anion) < 0) {
                    means.add(new Json()
                            .put("cation", name)
                            .put("anion", anion)
                            .put("value", liquid.meanActivityCoefficient(name, anion)));
                }
            }
        });
        return new Json()
                .put("water_kg", liquid.waterMass())
                .put("water_activity", liquid.waterActivity())
                .put("osmotic_coefficient", liquid.osmoticCoefficient())
                .put("ionic_strength", liquid.ionicStrength())
                .put("pH", liquid.pH(scale))
                .put("pH_scale", scale)
                .put("total_molalities", liquid.totalMolalities())
                .put("density_g_cm3", liquid.density())
                .put("volume_L", liquid.volume())
                .put("total_dissolved_solids_g_L", liquid.totalDissolvedSolids())
                .put("osmotic_pressure_bar", liquid.osmoticPressure())
                .put("total_molarities", liquid.totalMolarities())
                .put("species", species)
                .put("mean_activity_coefficients", means);
    }
}
