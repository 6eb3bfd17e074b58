package org.vitriol.engine;

import java.util.List;
import org.vitriol.chem.FunctionTable;
import org.vitriol.data.Species;
import org.vitriol.phase.water.Compression;
import org.vitriol.solver.StandardGibbs;

/** G°(T, P) of a list of species. */
final class StandardEnergies implements StandardGibbs {
    private final List<Species> species;
    private final FunctionTable atOneAtmosphere;
    private final boolean compressible;

    StandardEnergies(List<Species> species, boolean compressible) {
        this.species = species;
        this.compressible = compressible;
        atOneAtmosphere = new FunctionTable(species.stream().map(Species::gibbs).toList());
    }

    @Override
    public void evaluate(double temperature, double pressure, int order, double[] into) {
        atOneAtmosphere.evaluate(temperature, order, into);
        if (compressible && pressure != Compression.REFERENCE) {
            Compression compression = Compression.at(temperature, pressure);
            for (int i = 0; i < species.size(); i++) {
                into[i] += species.get(i).standardVolume().gibbs(compression).derivative(order);
            }
        }
    }
}
