package org.wavemarch.internal.lightcone;

import java.util.Arrays;
import java.util.List;
import org.wavemarch.internal.lightcone.Operator.Layer;
import org.wavemarch.internal.quadrature.Facet;

/** One thread's sums of shell moments over a test triangle, which several operators share. */
final class PairIntegrals {
    private final List<Operator> operators;
    private final TimeKernel[] curvatures;
    private final Strip[][] strips;
    private final ShellMoments moments;
    private final boolean doubleLayer;
    private final int powers;
    private final int testShapes;
    private final int trialShapes;

    /** By test shape, and then by shell, power and trial shape. */
    private final double[][] singles;

    private final double[][] doubles;
    private final double[] lags;
    private final double[] curlLags;
    private int first;
    private int end;

    PairIntegrals(List<Operator> operators, int shells) {
        this.operators = operators;
        curvatures = operators.stream()
                .map(operator -> operator.kernel().derivative().derivative())
                .toArray(TimeKernel[]::new);
        doubleLayer = operators.stream().anyMatch(operator -> operator.layer() == Layer.DOUBLE);
        testShapes = operators.stream().anyMatch(operator -> operator.test().isLinear()) ? 3 : 1;
        trialShapes = operators.stream().anyMatch(operator -> operator.trial().isLinear()) ? 3 : 1;
        int degree = 0;
        int width = 0;
        strips = new Strip[operators.size()][];
        for (int i = 0; i < strips.length; i++) {
            Operator operator = operators.get(i);
            degree = Math.max(degree, operator.kernel().degree());
            width = Math.max(width, operator.kernel().width());
            strips[i] = new Strip[operator.test().shapes()];
            Arrays.setAll(strips[i], shape -> new Strip(operator.trial().size()));
        }
        powers = degree + 1;
        moments = new ShellMoments(
                degree, trialShapes > 1, doubleLayer ? ShellMoments.Wanted.DOUBLE : ShellMoments.Wanted.SINGLE);
        singles = new double[testShapes][shells * powers * trialShapes];
        doubles = new double[testShapes][shells * powers * trialShapes];
        lags = new double[shells + width];
        curlLags = new double[shells + width];
    }

    /** Adds a test triangle's share to the rows of its functions, which go by operator. */
    void addRows(Facet test, double[] points, List<Panel> sources, LagRow[][] rows) {
        for (Panel source : sources) {
            boolean summed = false;
            for (int i = 0; i < strips.length; i++) {
                Operator operator = operators.get(i);
                if (operator.test().touches(test.index) && operator.trial().touches(source.facet.index)) {
                    if (!summed) {
                        sum(points, source);
                        summed = true;
                    }
                    spread(i, test, source.facet);
                }
            }
        }
        for (int i = 0; i < strips.length; i++) {
            for (int shape = 0; shape < strips[i].length; shape++) {
                int row = operators.get(i).test().function(test.index, shape);
                if (row >= 0) {
                    strips[i][shape].add(rows[i][row], 1, 0, 0);
                    rows[i][row] = strips[i][shape].take();
                }
            }
        }
    }

    private void sum(double[] points, Panel source) {
        int stride = powers * trialShapes;
        for (int shape = 0; shape < testShapes; shape++) {
            Arrays.fill(singles[shape], first * stride, end * stride, 0);
            Arrays.fill(doubles[shape], first * stride, end * stride, 0);
        }
        first = Integer.MAX_VALUE;
        end = 0;
        for (int point = 0; point < points.length; point += OuterRule.STRIDE) {
            moments.integrate(source, points[point], points[point + 1], points[point + 2]);
            first = Math.min(first, moments.firstShell());
            end = Math.max(end, moments.endShell());
            int at = moments.firstShell() * stride;
            int count = moments.endShell() * stride - at;
            accumulate(moments.singles, count, points, point, singles, at);
            if (doubleLayer) {
                accumulate(moments.doubles, count, points, point, doubles, at);
            }
        }
    }

    private void accumulate(double[] values, int count, double[] points, int point, double[][] sums, int at) {
        double weight = points[point + 3];
        double[] one = sums[0];
        if (testShapes == 1) {
            for (int i = 0; i < count; i++) {
                one[at + i] += weight * values[i];
            }
            return;
        }
        double[] two = sums[1];
        double[] three = sums[2];
        double onOne = weight * points[point + 4];
        double onTwo = weight * points[point + 5];
        double onThree = weight * points[point + 6];
        for (int i = 0; i < count; i++) {
            double value = values[i];
            one[at + i] += onOne * value;
            two[at + i] += onTwo * value;
            three[at + i] += onThree * value;
        }
    }

    private void spread(int index, Facet test, Facet source) {
        Operator operator = operators.get(index);
        TimeKernel kernel = operator.kernel();
        boolean hypersingular = operator.layer() == Layer.HYPERSINGULAR;
        double[][] sums = operator.layer() == Layer.DOUBLE ? doubles : singles;
        int firstLag = first + kernel.first();
        int length = end - first + kernel.width() - 1;
        if (hypersingular) {
            toLags(kernel, sums, -1, -1, curlLags);
        }
        for (int a = 0; a < operator.test().shapes(); a++) {
            for (int b = 0; b < operator.trial().shapes(); b++) {
                int column = operator.trial().function(source.index, b);
                if (column < 0 || operator.test().function(test.index, a) < 0) {
                    continue;
                }
                Strip strip = strips[index][a];
                if (hypersingular) {
                    toLags(curvatures[index], sums, a, b, lags);
                    strip.add(column, firstLag, lags, 0, length, test.normal.dot(source.normal));
                    strip.add(column, firstLag, curlLags, 0, length, test.curlProduct(a, source, b));
                } else {
                    int testShape = operator.test().isLinear() ? a : -1;
                    toLags(kernel, sums, testShape, operator.trial().isLinear() ? b : -1, lags);
                    strip.add(column, firstLag, lags, 0, length, 1);
                }
            }
        }
    }

    /** Applies a kernel to the moments of two shapes. The shape -1 is the constant, the sum of them all. */
    private void toLags(TimeKernel kernel, double[][] sums, int testShape, int trialShape, double[] into) {
        int width = kernel.width();
        Arrays.fill(into, 0, end - first + width - 1, 0);
        int testEnd = testShape < 0 ? testShapes : testShape + 1;
        int trialEnd = trialShape < 0 ? trialShapes : trialShape + 1;
        for (int shell = first; shell < end; shell++) {
            for (int power = 0; power <= kernel.degree(); power++) {
                int at = (shell * powers + power) * trialShapes;
                double moment = 0;
                for (int a = Math.max(0, testShape); a < testEnd; a++) {
                    for (int b = Math.max(0, trialShape); b < trialEnd; b++) {
                        moment += sums[a][at + b];
                    }
                }
                for (int k = 0; k < width; k++) {
                    into[shell - first + k] += kernel.coefficient(k, power) * moment;
                }
            }
        }
    }
}
