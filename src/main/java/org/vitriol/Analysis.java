package org.vitriol;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.vitriol.chem.Text;
import org.vitriol.chem.Units;
import org.vitriol.engine.Assay;
import org.vitriol.error.InvalidInputException;

/**
 * A water or a liquor as a laboratory reports it, to be {@link Conditions#add(Analysis) added} to conditions. Immutable.
 *
 * <p>A constituent has a name such as {@code Na}, {@code Sulphate}, {@code Alkalinity} or {@code H2SO4}, and a unit per
 * litre (mg/L, g/L, µg/L, mmol/L, mol/L, meq/L), per kg of solution (ppm, ppb, mg/kg, g/kg, wt%) or per kg of water
 * (mol/kg, mmol/kg, mg/kgw), perhaps with {@code as CaCO3} or the like. Beside them may stand {@code pH}, {@code pCO2}, a
 * measured {@code density} or {@code SG}, the sample's temperature {@code T}, and its {@code size}: in L or m3, in kg or t
 * of solution, or in kgw. The size is 1 kg of water unless it is given.
 */
public final class Analysis {
    private final Assay assay;

    private Analysis(List<Assay.Entry> entries, List<String> ignored, Optional<Boolean> macInnes) {
        assay = new Assay(entries, ignored, macInnes);
    }

    /** From entries such as {@code "pH=7.2"}, {@code "Na=98g/L"} and {@code "Alkalinity=420mg/L as CaCO3"}. */
    public static Analysis of(String... entries) {
        Analysis analysis = new Analysis(List.of(), List.of(), Optional.empty());
        for (String entry : entries) {
            int sign = entry.lastIndexOf('=');
            if (sign < 1) {
                throw new InvalidInputException(Text.quote(entry) + " is not an entry such as Na=98g/L");
            }
            Analysis before = analysis;
            analysis = Units.parse(
                    entry.substring(sign + 1),
                    "a number and its unit, in " + Text.quote(entry),
                    (value, unit) -> before.with(entry.substring(0, sign).strip(), value, unit));
        }
        return analysis;
    }

    /** With one more entry. The unit of a pH or a specific gravity is empty. */
    public Analysis with(String name, double value, String unit) {
        Conditions.finite(value, name);
        List<Assay.Entry> more = new ArrayList<>(assay.entries().size() + 1);
        more.addAll(assay.entries());
        more.add(new Assay.Entry(Objects.requireNonNull(name), value, Objects.requireNonNull(unit)));
        return new Analysis(more, assay.ignored(), assay.macInnes());
    }

    /** Lets these constituents go, however much there is of them; {@code missing} stands for all that the database lacks. */
    public Analysis ignoring(String... constituents) {
        List<String> more = new ArrayList<>(assay.ignored());
        more.addAll(List.of(constituents));
        return new Analysis(assay.entries(), more, assay.macInnes());
    }

    /** Reads the pH on this scale. Otherwise it is on MacInnes's, if the database has the parameters of KCl. */
    public Analysis onPhScale(PhScale scale) {
        return new Analysis(
                assay.entries(), assay.ignored(), Optional.of(Objects.requireNonNull(scale) == PhScale.MACINNES));
    }

    /** The scale on which its pH is read with this database. */
    public PhScale phScale(Database database) {
        return database.laboratory().isMacInnes(assay.macInnes()) ? PhScale.MACINNES : PhScale.UNSCALED;
    }

    /** What the database would be fed, for {@link Database#system}: the species of the constituents that it has. */
    public List<String> substances(Database database) {
        return assay.entries().stream()
                .filter(entry -> !assay.ignored().contains(entry.name()))
                .flatMap(entry -> database.laboratory().species(entry.name()).stream())
                .distinct()
                .toList();
    }

    Analysis changing(Assay.Entry entry, double value) {
        List<Assay.Entry> changed = new ArrayList<>(assay.entries());
        changed.set(changed.indexOf(entry), new Assay.Entry(entry.name(), value, entry.unit()));
        return new Analysis(changed, assay.ignored(), assay.macInnes());
    }

    Assay assay() {
        return assay;
    }

    /** As the command line takes it. */
    @Override
    public String toString() {
        return Text.join(" ", assay.entries(), Assay.Entry::toString)
                + Text.join("", assay.ignored(), name -> " --ignore '" + name + "'");
    }
}
