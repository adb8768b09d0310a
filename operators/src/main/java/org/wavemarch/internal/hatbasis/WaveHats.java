package org.wavemarch.internal.hatbasis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.wavemarch.internal.assembly.Surface;
import org.wavemarch.internal.kernel.Parallel;
import org.wavemarch.internal.lightcone.LagRow;
import org.wavemarch.internal.lightcone.Strip;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.quadrature.Facet;
import org.wavemarch.internal.quadrature.GaussRules;

/**
 * On each triangle the plain hat, and the real and imaginary parts of hat(t) exp(i (|k| t - k.x)) for each wave vector
 * k. The time counts from the hat's own peak, so that the blocks depend on the lag alone.
 */
final class WaveHats implements Basis {
    /** A wave is left out of a triangle on which others of its frequency make up all but this share of it. */
    private static final double LEAST_NOVELTY = 0.1;

    private static final int NODES = WaveKernels.NODES;

    private final Samples samples;
    private final List<Facet> facets = new ArrayList<>();

    /** In radians a step. The first is zero, and has no imaginary part. */
    private final List<Vec3> waves;

    /** By triangle: the waves that it has, and its first unknown. */
    private final int[][] kept;

    private final int[] firsts;

    /** By wave and sample: the weight times exp(-i k.x). */
    private final Complex[][] weights;

    WaveHats(Surface surface, List<Vec3> waveVectors) {
        waves = Stream.concat(Stream.of(new Vec3(0, 0, 0)), waveVectors.stream().map(k -> k.times(surface.unit)))
                .toList();
        double phase = waveVectors.stream().mapToDouble(Vec3::length).max().orElse(0) * surface.mesh.longestEdge();
        samples = Samples.on(surface, (int) Math.min(GaussRules.LEVELS - 1, 2 + phase / 2));
        IntStream.range(0, surface.copies()).mapToObj(surface::facets).forEach(facets::addAll);
        weights = new Complex[waves.size()][samples.points().size()];
        for (int wave = 0; wave < weights.length; wave++) {
            Vec3 k = waves.get(wave);
            Arrays.setAll(
                    weights[wave],
                    at -> new Complex(0, -k.dot(samples.points().get(at))).exp().multiply(samples.weight(at)));
        }
        kept = IntStream.range(0, surface.mesh.triangleCount())
                .mapToObj(this::independent)
                .toArray(int[][]::new);
        firsts = new int[kept.length + 1];
        for (int triangle = 0; triangle < kept.length; triangle++) {
            firsts[triangle + 1] = firsts[triangle] + 2 * kept[triangle].length - 1;
        }
    }

    /** Gram and Schmidt. A wave and its mirror image in a triangle's plane, for one, are the same function on it. */
    private int[] independent(int triangle) {
        int count = samples.perTriangle();
        int first = triangle * count;
        List<Integer> chosen = new ArrayList<>();
        List<Complex[]> units = new ArrayList<>();
        for (int wave = 0; wave < waves.size(); wave++) {
            Complex[] own = weights[wave];
            Complex[] rest = new Complex[count];
            Arrays.setAll(
                    rest, i -> own[first + i].divide(Math.sqrt(samples.weight(first + i) * facets.get(triangle).area)));
            for (int other = 0; other < chosen.size(); other++) {
                if (Math.abs(frequency(wave) - frequency(chosen.get(other))) <= LEAST_NOVELTY * frequency(wave)) {
                    Complex[] unit = units.get(other);
                    Complex share = dot(unit, rest);
                    Arrays.setAll(rest, i -> rest[i].subtract(unit[i].multiply(share)));
                }
            }
            double novelty = Math.sqrt(dot(rest, rest).getReal());
            if (novelty > LEAST_NOVELTY) {
                chosen.add(wave);
                units.add(
                        Arrays.stream(rest).map(value -> value.divide(novelty)).toArray(Complex[]::new));
            }
        }
        return chosen.stream().mapToInt(Integer::intValue).toArray();
    }

    private static Complex dot(Complex[] a, Complex[] b) {
        return IntStream.range(0, a.length)
                .mapToObj(i -> a[i].conjugate().multiply(b[i]))
                .reduce(Complex.ZERO, Complex::add);
    }

    private double frequency(int wave) {
        return waves.get(wave).length();
    }

    /** The unknown of the real part of a triangle's wave. That of the imaginary part follows. */
    private int unknown(int triangle, int slot) {
        return firsts[triangle] + Math.max(0, 2 * slot - 1);
    }

    @Override
    public int size() {
        return firsts[kept.length];
    }

    @Override
    public List<LagRow> equations(DoubleConsumer progress) {
        Complex[][][][] tables = new Complex[waves.size()][waves.size()][2][];
        for (int test = 0; test < waves.size(); test++) {
            for (int trial = 0; trial < waves.size(); trial++) {
                tables[test][trial][0] = WaveKernels.products(frequency(test), frequency(trial));
                tables[test][trial][1] = WaveKernels.products(frequency(test), -frequency(trial));
            }
        }
        LagRow[] rows = new LagRow[size()];
        AtomicInteger done = new AtomicInteger();
        Parallel.forEach(kept.length, triangle -> {
            int from = triangle * samples.perTriangle();
            int to = from + samples.perTriangle();
            List<Tested> tests = Arrays.stream(kept[triangle])
                    .mapToObj(wave -> new Tested(
                            Arrays.copyOfRange(weights[wave], from, to),
                            tables[wave],
                            new Strip(size()),
                            new Strip(size())))
                    .toList();
            integrate(samples.points().subList(from, to), tests);
            for (int slot = 0; slot < tests.size(); slot++) {
                rows[unknown(triangle, slot)] = tests.get(slot).real().take();
                if (slot > 0) {
                    rows[unknown(triangle, slot) + 1] =
                            tests.get(slot).imaginary().take();
                }
            }
            progress.accept((double) done.incrementAndGet() / kept.length);
        });
        return List.of(rows);
    }

    @Override
    public LagRow value(Vec3 point) {
        Complex[][][] tables = IntStream.range(0, waves.size())
                .mapToObj(wave ->
                        new Complex[][] {WaveKernels.values(frequency(wave)), WaveKernels.values(-frequency(wave))})
                .toArray(Complex[][][]::new);
        Tested probe = new Tested(new Complex[] {Complex.ONE}, tables, new Strip(size()), new Strip(size()));
        integrate(List.of(point), List.of(probe));
        return probe.real().take();
    }

    /**
     * A complex test function, and the rows of its two parts.
     *
     * @param weights by outer point
     * @param tables by trial wave, and then for that wave and for its conjugate
     */
    private record Tested(Complex[] weights, Complex[][][] tables, Strip real, Strip imaginary) {}

    private void integrate(List<Vec3> points, List<Tested> tests) {
        for (int source = 0; source < facets.size(); source++) {
            Facet facet = facets.get(source);
            var distances = points.stream().mapToDouble(facet.centre::distance).summaryStatistics();
            int first = (int) Math.max(0, distances.getMin() - facet.radius - 1e-6);
            int shells = (int) (distances.getMax() + facet.radius + 1e-6) - first + 1;
            int copy = source / kept.length;
            List<double[][]> moments = points.stream()
                    .map(point -> moments(point, facet, copy, first, shells))
                    .toList();
            for (Tested test : tests) {
                for (int slot = 0; slot < kept[facet.index].length; slot++) {
                    Complex[][] tables = test.tables()[kept[facet.index][slot]];
                    Complex[] plain = lags(moments, slot, 1, test.weights(), tables[0]);
                    Complex[] conjugate = lags(moments, slot, -1, test.weights(), tables[1]);
                    int column = unknown(facet.index, slot);
                    for (int at = 0; at < plain.length; at++) {
                        Complex sum = plain[at].add(conjugate[at]);
                        Complex difference = plain[at].subtract(conjugate[at]);
                        test.real().add(column, first + at - 1, sum.getReal() / 2);
                        test.imaginary().add(column, first + at - 1, sum.getImaginary() / 2);
                        if (slot > 0) {
                            test.real().add(column + 1, first + at - 1, difference.getImaginary() / 2);
                            test.imaginary().add(column + 1, first + at - 1, -difference.getReal() / 2);
                        }
                    }
                }
            }
        }
    }

    /** By the facet's wave, shell and node, in complex pairs: the integral of exp(-i k.y)/(4 pi r) times the node's share. */
    private double[][] moments(Vec3 point, Facet facet, int copy, int first, int shells) {
        Vec3[] own = Arrays.stream(kept[facet.index])
                .mapToObj(wave -> Surface.inCopy(copy, waves.get(wave)))
                .toArray(Vec3[]::new);
        double[][] moments = new double[own.length][2 * shells * NODES];
        double[] shares = new double[NODES];
        RayRule.integrate(point, facet.triangle, (at, shell, depth, weight) -> {
            WaveKernels.interpolate(depth, shares);
            for (int slot = 0; slot < own.length; slot++) {
                double phase = own[slot].dot(at);
                double real = weight * Math.cos(phase);
                double imaginary = -weight * Math.sin(phase);
                for (int node = 0, to = 2 * (shell - first) * NODES; node < NODES; node++, to += 2) {
                    moments[slot][to] += real * shares[node];
                    moments[slot][to + 1] += imaginary * shares[node];
                }
            }
        });
        return moments;
    }

    /** The weights of a pair of complex functions, from one lag below the first shell. The sign -1 conjugates the moments. */
    private static Complex[] lags(List<double[][]> moments, int slot, int sign, Complex[] weights, Complex[] table) {
        double[] sums = new double[moments.get(0)[slot].length];
        for (int point = 0; point < weights.length; point++) {
            double[] own = moments.get(point)[slot];
            double real = weights[point].getReal();
            double imaginary = weights[point].getImaginary();
            for (int at = 0; at < sums.length; at += 2) {
                sums[at] += real * own[at] - imaginary * sign * own[at + 1];
                sums[at + 1] += imaginary * own[at] + real * sign * own[at + 1];
            }
        }
        Complex[] lags = new Complex[sums.length / (2 * NODES) + WaveKernels.LAGS - 1];
        Arrays.fill(lags, Complex.ZERO);
        for (int at = 0; at < sums.length / 2; at++) {
            Complex sum = new Complex(sums[2 * at], sums[2 * at + 1]);
            for (int lag = 0; lag < WaveKernels.LAGS; lag++) {
                lags[at / NODES + lag] = lags[at / NODES + lag].add(sum.multiply(table[lag * NODES + at % NODES]));
            }
        }
        return lags;
    }

    @Override
    public Samples samples() {
        return samples;
    }

    @Override
    public int timesPerStep() {
        return 4;
    }

    @Override
    public void test(double[] data, double share, double weight, double[] atStart, double[] atEnd) {
        for (int triangle = 0; triangle < kept.length; triangle++) {
            for (int slot = 0; slot < kept[triangle].length; slot++) {
                int wave = kept[triangle][slot];
                Complex sum = Complex.ZERO;
                for (int at = triangle * samples.perTriangle(); at < (triangle + 1) * samples.perTriangle(); at++) {
                    sum = sum.add(weights[wave][at].multiply(weight * data[at]));
                }
                subtract(sum.multiply(WaveKernels.slope(frequency(wave), share)), triangle, slot, atStart);
                subtract(sum.multiply(WaveKernels.slope(frequency(wave), share - 1)), triangle, slot, atEnd);
            }
        }
    }

    private void subtract(Complex value, int triangle, int slot, double[] load) {
        load[unknown(triangle, slot)] -= value.getReal();
        if (slot > 0) {
            load[unknown(triangle, slot) + 1] -= value.getImaginary();
        }
    }

    /** A steady wave's two unknowns turn by its phase. */
    @Override
    public double[] advanced(double[] unknowns, int steps) {
        double[] turned = unknowns.clone();
        for (int triangle = 0; triangle < kept.length; triangle++) {
            for (int slot = 1; slot < kept[triangle].length; slot++) {
                double angle = steps * frequency(kept[triangle][slot]);
                int at = unknown(triangle, slot);
                turned[at] = unknowns[at] * Math.cos(angle) + unknowns[at + 1] * Math.sin(angle);
                turned[at + 1] = unknowns[at + 1] * Math.cos(angle) - unknowns[at] * Math.sin(angle);
            }
        }
        return turned;
    }
}
