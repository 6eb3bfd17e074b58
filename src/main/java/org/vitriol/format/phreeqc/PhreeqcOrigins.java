package org.vitriol.format.phreeqc;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vitriol.chem.Text;
import org.vitriol.data.Origin;
import org.vitriol.data.Species;
import org.vitriol.format.Source;
import org.vitriol.phase.pitzer.PitzerParameter;
import org.vitriol.phase.pitzer.PitzerParameter.PitzerKind;

/** Where the species and parameters of a translated database stand in the PHREEQC file itself. */
public final class PhreeqcOrigins {
    private static final Map<PitzerKind, String> OF_PAIRS = Map.of(
            PitzerKind.BETA0, "b0",
            PitzerKind.BETA1, "b1",
            PitzerKind.BETA2, "b2",
            PitzerKind.CPHI, "c0",
            PitzerKind.ALPHA1, "alphas",
            PitzerKind.ALPHA2, "alphas");

    private final Blocks blocks;
    private final Map<String, Line> rows = new HashMap<>();

    public PhreeqcOrigins(Source source) {
        blocks = new Blocks(source);
        for (List<Line> block : blocks.pitzerBlocks) {
            String option = "";
            for (Line line : block) {
                if (line.words().size() == 1) {
                    option = Text.key(line.first()).replace("-", "");
                } else {
                    List<String> species = line.words().stream()
                            .takeWhile(word -> !word.matches("[-+]?\\.?\\d.*"))
                            .map(ReactionLine::speciesName)
                            .toList();
                    rows.put(key(OF_PAIRS.containsValue(option) ? option : "", species), line);
                }
            }
        }
    }

    private static String key(String option, List<String> species) {
        return option + species.stream().sorted().toList();
    }

    /** The line of its equation. */
    public Optional<Origin> of(Species species) {
        Definition entry = species.phase() == Species.Phase.AQUEOUS
                ? blocks.species.get(species.name())
                : species.phase() == Species.Phase.GAS && blocks.phases.containsKey(Text.key(species.label()))
                        ? blocks.phases.get(Text.key(species.label()))
                        : blocks.phases.get(Text.key(species.name()));
        return Optional.ofNullable(entry).map(found -> origin(found.line));
    }

    public Optional<Origin> of(PitzerParameter parameter) {
        String option = OF_PAIRS.getOrDefault(parameter.kind(), "");
        return Optional.ofNullable(rows.get(key(option, parameter.species()))).map(PhreeqcOrigins::origin);
    }

    private static Origin origin(Line line) {
        return new Origin(line.source().name(), line.source().line(line.offset()), "");
    }
}
