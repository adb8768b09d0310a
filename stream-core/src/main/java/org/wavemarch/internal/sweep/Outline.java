package org.wavemarch.internal.sweep;

import java.util.List;
import org.wavemarch.internal.cq.TimeRule;
import org.wavemarch.internal.march.Feed;
import org.wavemarch.internal.march.MarchSystem;
import org.wavemarch.stream.Scheme;

/**
 * What is known of a system before its assembly, which is all that a plan rests on. Lengths are in steps of travel.
 *
 * @param size the distance across the surface
 * @param spread how long after its first arrival the direct sound may still reach an output
 * @param spacing of the shells
 * @param derivatives how many more time derivatives an output may have than the data
 * @param accumulates whether steady data may pump the solution up without bound
 * @param rumbles whether rounding leaves a floor of slow noise in its responses, as in a body whose rows are compressed
 */
public record Outline(
        Scheme scheme,
        List<Feed> feeds,
        MarchSystem.Labels labels,
        double size,
        double spread,
        double spacing,
        int derivatives,
        boolean accumulates,
        boolean rumbles) {
    TimeRule rule() {
        return TimeRule.of(scheme);
    }

    int dataColumns() {
        return feeds.stream().mapToInt(feed -> feed.signal().width()).sum();
    }
}
