package org.vitriol.cli;

import java.util.List;
import org.vitriol.ChemicalSystem;
import org.vitriol.SampledWater;
import org.vitriol.chem.Constants;
import org.vitriol.chem.Text;
import org.vitriol.report.Results;

/** A question about a feed, or about a salt in a background. */
abstract class FeedQuestion extends Question {
    final FeedOptions feeds = new FeedOptions();

    FeedQuestion() {
        systemOptions = feeds;
    }

    @Override
    Results table() {
        feeds.forget();
        Results results = super.table();
        for (SampledWater sample : feeds.samples(feeds.system(err()).database())) {
            results.remark("The analysis was read at "
                    + Text.number(sample.state().conditions().temperature() - Constants.ZERO_CELSIUS, 5) + " °C"
                    + Text.join("", sample.remarks(), remark -> "; " + remark) + ".");
        }
        feeds.remarks().forEach(results::remark);
        return results;
    }

    /** Measured points may give the molality of a feed's only salt in any way. */
    void aboutFeed(List<String> feed, ChemicalSystem system) {
        List<String> salts = feed.stream()
                .filter(word -> !word.matches("(?i)(H2O|water)=.*"))
                .toList();
        if (!plot.points.isEmpty() && salts.size() == 1) {
            String salt = Arguments.substanceOf(salts.get(0));
            overlay.about(salt, salt, system.database());
        }
    }
}
