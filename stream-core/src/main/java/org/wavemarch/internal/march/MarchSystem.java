package org.wavemarch.internal.march;

import java.util.List;
import org.wavemarch.stream.Channel;
import org.wavemarch.stream.Scheme;
import org.wavemarch.stream.TransferFunction;

/**
 * What a march needs to know: the equations A(s) [unknowns; data] = 0, with A(s) the sum of real matrices times
 * filters, and the outputs in the same form. Time is in steps, so a filter's argument is s times the step. Unknowns
 * that are near in their numbering should be near in space.
 *
 * @param filters the rows use the first {@code layout.filters()} of them, and the taps may use all. In a Galerkin
 *     scheme, filter l is the delay of l steps
 * @param longestDelay roughly when the slowest filter responds, in steps
 * @param rows one equation for each unknown, in order, in full blocks but for the last
 * @param far what the rows leave out, if they are compressed
 * @param feeds they fill the data columns, in order
 * @param accumulates whether steady data may rightly pump the solution up without bound, as in a closed room
 */
public record MarchSystem(
        Scheme scheme,
        Layout layout,
        List<TransferFunction> filters,
        double longestDelay,
        List<RowBlock> rows,
        List<FarField> far,
        List<Feed> feeds,
        List<Tap> taps,
        boolean accumulates,
        Sensitivity sensitivity,
        Labels labels) {
    /** What the model says of itself, beyond what the march can work out. */
    public record Labels(
            double step, double usableHertz, List<Channel> channels, List<String> outputs, String fingerprint) {}
}
