package org.wavemarch.internal.solid2d;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.model.Cost;
import org.wavemarch.stream.InvalidInputException;

/**
 * What a run takes. The matrices stop growing once the tail begins; the history never does.
 *
 * @param steps that the matrices must serve, which may be infinite
 */
record Sizing(Problem problem, double steps) {
    /** The rings below one step that a pair of touching elements may use. */
    static final int SMALL_RINGS = 60;

    /** The steps that lead in to a run, and a few to spare. */
    private static final int LEAD_IN = 8;

    /** Of more elements, only so many are looked at. */
    private static final int SAMPLE = 400;

    private static final int ARRAY_BYTES = 20;
    private static final int BLOCK_BYTES = 52;

    /** A checkpoint copies the history into a buffer that doubles, and then out of it. */
    private static final int COPIES = 4;

    private static final double SHARE_OF_HEAP = 0.9;
    private static final double BASE_BYTES = 16e6;
    private static final double SECONDS_PER_PRODUCT = 7e-10;

    /** For a node of a pair's rule, and for each pair of shapes at it. */
    private static final double SECONDS_PER_NODE = 3.5e-8;

    /** For the run that the scene itself asks for. */
    static Sizing of(Problem problem) {
        Double end = problem.scene.end();
        return new Sizing(
                problem, end == null ? Double.POSITIVE_INFINITY : Math.ceil(end / problem.scene.step()) + LEAD_IN);
    }

    Lags onCurve() {
        return Lags.of(problem.equation(), problem.span(), steps);
    }

    Lags toProbes() {
        return Lags.of(problem.radiation(), problem.reach(problem.probes()), steps);
    }

    long stepBytes() {
        return (long) Double.BYTES * problem.width() + 2 * ARRAY_BYTES;
    }

    /** The history is counted if the run has an end. */
    Cost cost() {
        double matrices = matrixBytes();
        double history = Double.isFinite(steps) ? steps * (double) stepBytes() : 0;
        double pairs = Math.pow(problem.elements.size(), 2) / 2;
        double rings = 1 + problem.curve.meanEdge() / problem.unit;
        double nodes = 1.6 * rings * (Moments.POINTS + 1.5 * problem.shapes.degree());
        boolean straight = IntStream.range(0, problem.elements.size()).allMatch(problem::isInLine);
        double products = matrices / Double.BYTES;
        return new Cost(
                "none",
                (long) (matrices + history),
                (long) ((matrices + workBytes() + COPIES * history) / SHARE_OF_HEAP),
                SECONDS_PER_NODE * pairs * nodes * (straight ? 4 : nodes) * (1 + Math.pow(problem.shapes.count(), 2))
                        + SECONDS_PER_PRODUCT * (products * rings * Rings.TERMS + Math.pow(problem.unknowns(), 3) / 3),
                SECONDS_PER_PRODUCT * (4 * products + Lags.TAIL * history / Double.BYTES));
    }

    /** The longest run whose history fits beside the matrices. */
    long mostSteps(long heap) {
        double room = SHARE_OF_HEAP * (double) heap - matrixBytes() - workBytes();
        return (long) Math.min(Integer.MAX_VALUE / 4.0, room / (double) (COPIES * stepBytes()));
    }

    void requireRoom(long heap) {
        long peak = cost().peakBytes();
        if (peak > heap) {
            throw new InvalidInputException(String.format(
                    Locale.ROOT,
                    "The model, with %d unknowns, needs about %.2f GB for a run of this length, but Java may use only"
                            + " %.2f GB. Use fewer elements, a lower space.degree, a longer time.step, nearer probes or"
                            + " an earlier time.end, or allow more with JAVA_OPTS=-Xmx%dm, if the machine has that much.",
                    problem.unknowns(),
                    (double) peak / 1e9,
                    (double) heap / 1e9,
                    (long) (1.15 * (double) peak) >> 20));
        }
    }

    private double matrixBytes() {
        List<Segment> elements = problem.elements;
        List<Vec3> probes = problem.probes();
        Lags onCurve = onCurve();
        Lags toProbes = toProbes();
        int shapes = problem.shapes.count();
        int stride = (elements.size() + SAMPLE - 1) / SAMPLE;
        double bytes = Double.BYTES * Math.pow(problem.unknowns(), 2);
        for (int i = 0; i < elements.size(); i += stride) {
            Segment element = elements.get(i);
            for (int j = 0; j <= i; j += stride) {
                bytes += blockBytes(onCurve, shapes * shapes, element.nearest(elements.get(j))) * stride * stride;
            }
            for (Vec3 probe : probes) {
                bytes += blockBytes(toProbes, shapes, element.nearest(probe)) * stride;
            }
        }
        return bytes;
    }

    private double blockBytes(Lags lags, int pairs, double distance) {
        int first = problem.arrival(distance);
        double series = ARRAY_BYTES + (double) Double.BYTES * (lags.columns() - first);
        return first >= lags.direct()
                ? 0
                : BLOCK_BYTES + series * pairs * lags.kernel().parts().size();
    }

    /** The rings' series while assembling, and a step's view of the past. */
    private double workBytes() {
        List<Vec3> probes = problem.probes();
        double probeRings = Math.min(problem.reach(probes), 2 * probes.size() * (problem.span() + 2));
        return BASE_BYTES
                + Math.max(
                        RingSeries.bytes(onCurve(), problem.span() + SMALL_RINGS),
                        RingSeries.bytes(toProbes(), probeRings + SMALL_RINGS))
                + (double) Double.BYTES
                        * problem.width()
                        * (onCurve().columns() + (double) toProbes().columns());
    }
}
