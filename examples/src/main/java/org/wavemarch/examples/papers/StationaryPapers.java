package org.wavemarch.examples.papers;

import java.util.List;
import java.util.stream.Stream;
import org.wavemarch.internal.stationary.Path;

/** The published cases of the four stationary solvers. */
public final class StationaryPapers {
    private StationaryPapers() {}

    /** Prints each figure beside its reference. */
    public static void main(String[] arguments) {
        figures().forEach(System.out::println);
    }

    public static List<Figure> figures() {
        return Stream.of(
                        HelmholtzFigures.figures(),
                        ArcFigures.figures(),
                        RobinFigures.figures(),
                        NonlinearFigures.figures())
                .flatMap(List::stream)
                .toList();
    }

    static Path ellipse(double alongX, double alongY, double centreY) {
        return (parameter, out) -> {
            double angle = 2 * Math.PI * parameter;
            out[0] = alongX * Math.cos(angle);
            out[1] = centreY + alongY * Math.sin(angle);
            out[2] = -2 * Math.PI * alongX * Math.sin(angle);
            out[3] = 2 * Math.PI * alongY * Math.cos(angle);
        };
    }

    /** The order of convergence over one doubling. */
    static double order(double coarse, double fine) {
        return Math.log(coarse / fine) / Math.log(2);
    }
}
