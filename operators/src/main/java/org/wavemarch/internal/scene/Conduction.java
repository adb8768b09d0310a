package org.wavemarch.internal.scene;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.formula.Formula;
import org.wavemarch.internal.formula.Law;

/**
 * Laplace's equation inside the curve, on which conductivity du/dn = inflow + transfer (ambient - u) - loss. What no
 * condition covers is insulated.
 *
 * @param exchanges by condition
 */
public record Conduction(double conductivity, List<Exchange> exchanges, double accuracy) implements Stationary {
    /** What a loss may use, beside all that a formula knows. */
    public static final List<String> ARGUMENTS = List.of("u", "ambient");

    /** One condition. Its transfer depends on position alone. */
    public record Exchange(
            List<Drive> inflow,
            Formula transfer,
            List<Drive> ambient,
            @Nullable Law loss) {
        public List<Drive> transferTerms() {
            return List.of(new Drive.OfFormula(transfer));
        }
    }

    public boolean isLinear() {
        return exchanges.stream().allMatch(exchange -> exchange.loss == null);
    }

    @Override
    public List<Drive> drives(int wall) {
        Exchange exchange = exchanges.get(wall);
        return Stream.of(exchange.inflow, exchange.transferTerms(), exchange.ambient)
                .flatMap(List::stream)
                .toList();
    }
}
