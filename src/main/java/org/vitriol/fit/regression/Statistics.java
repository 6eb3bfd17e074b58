package org.vitriol.fit.regression;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.vitriol.fit.regression.Regression.Outcome;
import org.vitriol.fit.regression.Regression.Use;

/**
 * The deviations of some points of one property and role.
 *
 * @param rmse in the unit of the property, as is the bias
 * @param mape per cent, over the measured values that are not zero, nor meant to be; NaN if there are none
 * @param rmsResidual in units of the uncertainty
 */
public record Statistics(
        String source,
        String property,
        Use role,
        int points,
        double bias,
        double rmse,
        double mape,
        double rmsResidual) {

    /** For each property and role, of each source or of all together. */
    public static List<Statistics> of(Regression fit, boolean bySource) {
        Function<Outcome, String> source = one -> bySource ? one.point().source() : "";
        Function<Outcome, List<Object>> key =
                one -> List.of(source.apply(one), one.point().property(), one.role());
        return Outcome.grouped(fit.calculated(), key).values().stream()
                .map(group -> of(source.apply(group.get(0)), group))
                .toList();
    }

    static Statistics of(String source, List<Outcome> group) {
        Measurement first = group.get(0).point();
        String unit = first.property().unit();
        List<Outcome> relative = group.stream()
                .filter(one ->
                        one.point().value() != 0 && !one.point().property().isZeroAtSaturation())
                .toList();
        return new Statistics(
                source,
                first.property() + (unit.isEmpty() ? "" : ", " + unit),
                group.get(0).role(),
                group.size(),
                mean(group, Outcome::deviation),
                Math.sqrt(mean(group, one -> Math.pow(one.deviation(), 2))),
                mean(
                        relative,
                        one -> 100 * Math.abs(one.deviation() / one.point().value())),
                Math.sqrt(mean(group, one -> Math.pow(one.residual(), 2))));
    }

    private static double mean(List<Outcome> group, ToDoubleFunction<Outcome> value) {
        return group.stream().mapToDouble(value).average().orElse(Double.NaN);
    }
}
