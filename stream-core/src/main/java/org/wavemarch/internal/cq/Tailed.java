package org.wavemarch.internal.cq;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.wavemarch.internal.kernel.Parallel;
import org.wavemarch.stream.TransferFunction;

/**
 * All the weights of a function: a head, and from some lag on a sum of {@link Exponentials}. The tail starts where it
 * agrees with the weights from the contour.
 *
 * @param start the tail's first lag, at least 1
 * @param amounts by term; none if the weights die out
 */
public record Tailed(Exponentials exponentials, Weights head, int start, double onset, double[] amounts) {
    private static final int MOST_LAGS = 1 << 16;

    /**
     * The weights of functions for a step of 1.
     *
     * @param negligible the size below which a weight, or the error of one, does not count
     * @param longestDelay roughly when the slowest function responds, in steps
     */
    public static List<Tailed> of(
            TimeRule rule, List<TransferFunction> functions, double negligible, double longestDelay) {
        Exponentials exponentials = new Exponentials(rule);
        Tailed[] all = new Tailed[functions.size()];
        for (int lags = 56 + (int) (1.3 * longestDelay); lags <= MOST_LAGS; lags *= 2) {
            Contour contour = new Contour(rule, lags);
            int latest = lags - 8;
            Parallel.forEach(all.length, index -> {
                if (all[index] == null) {
                    TransferFunction function = functions.get(index);
                    Tailed split = split(exponentials, function, contour.weights(function), negligible);
                    all[index] = split.start <= latest ? split : null;
                }
            });
            if (Arrays.stream(all).allMatch(Objects::nonNull)) {
                return List.of(all);
            }
        }
        throw new IllegalStateException("The convolution weights do not settle within " + MOST_LAGS + " steps.");
    }

    private static Tailed split(Exponentials exponentials, TransferFunction function, Weights all, double negligible) {
        if (!(function instanceof Lingering lingering)) {
            Weights head = all.cut(negligible);
            return new Tailed(exponentials, head, Math.max(1, head.endLag()), 0, new double[0]);
        }
        Tailed whole = new Tailed(exponentials, all, all.endLag(), lingering.onset(), exponentials.amounts(lingering));
        int start = all.endLag();
        while (start > 1 + whole.onset && whole.tailAgrees(start - 1, negligible)) {
            start--;
        }
        int stages = all.stages();
        Weights head = new Weights(stages, 0, Arrays.copyOf(all.values(), start * stages * stages));
        return new Tailed(exponentials, head.cut(negligible), Math.max(1, start), whole.onset, whole.amounts);
    }

    private boolean tailAgrees(int lag, double negligible) {
        double[] tail = tail(lag);
        for (int entry = 0; entry < tail.length; entry++) {
            double weight = head.values()[lag * tail.length + entry];
            if (!(Math.abs(tail[entry] - weight) <= negligible + Exponentials.TOLERANCE * Math.abs(weight))) {
                return false;
            }
        }
        return true;
    }

    /** Whether every weight is negligible. */
    public boolean isZero() {
        return head.values().length == 0 && amounts.length == 0;
    }

    /** The first lag that counts. */
    public int firstLag() {
        return head.values().length == 0 ? start : head.firstLag();
    }

    /** The factor of a term's sum as it was so many steps ago, for the tail from that lag on. */
    public double factor(int term, long lag) {
        return amounts.length == 0 ? 0 : amounts[term] * exponentials.decay(term, onset, lag);
    }

    /** The weight at any lag, by stage out and then stage in. */
    public double[] at(long lag) {
        if (lag >= start) {
            return tail(lag);
        }
        int stages = head.stages();
        double[] weight = new double[stages * stages];
        Arrays.setAll(weight, entry -> head.at((int) lag, entry / stages, entry % stages));
        return weight;
    }

    private double[] tail(long lag) {
        int stages = head.stages();
        double[] weight = new double[stages * stages];
        for (int term = 0; term < amounts.length; term++) {
            double factor = factor(term, lag);
            for (int out = 0; out < stages; out++) {
                for (int in = 0; in < stages; in++) {
                    weight[out * stages + in] += factor * exponentials.out(term, out) * exponentials.in(term, in);
                }
            }
        }
        return weight;
    }
}
