package org.wavemarch.internal.elastic;

import static org.wavemarch.internal.elastic.Batch.FUNCTIONS;
import static org.wavemarch.internal.elastic.Batch.TERMS;

import org.wavemarch.internal.assembly.Shells;

/** The sums in plain Java, with the radial functions in doubles: the fallback, and the reference for the vector twin. */
final class ScalarSolidSums implements SolidSums {
    @Override
    public int lanes() {
        return Shells.SPAN;
    }

    @Override
    public void tabulate(Batch batch, double centre) {
        Radial f = new Radial(batch.ratio, 1);
        double square = batch.ratio * batch.ratio;
        float[] out = batch.functions;
        for (int point = 0; point < batch.count; point++) {
            double r = batch.distances[point];
            double scale = (1 - square) * r;
            double plain = scale * batch.plain;
            double rate = scale * batch.rate;
            for (int lane = 0, at = point * FUNCTIONS; lane < Shells.SPAN; lane++, at++) {
                f.evaluate(r, 1 / r, centre + lane);
                double along = f.laplacian - 3 * f.across;
                out[at + Batch.LAPLACIAN] = (float) (scale * f.laplacian);
                out[at + Batch.ALONG] = (float) (scale * along);
                out[at + Batch.HESSIAN] = (float) (scale * (f.laplacianSquare - 3 * f.acrossSquare));
                out[at + Batch.STRAIGHT] =
                        (float) (scale * (3 * f.laplacianSquare - f.potentialSquare - 4 * f.acrossSquare));
                out[at + Batch.CROSSED] = (float) (scale * (f.twice - 2 * square * f.acrossSquare));
                out[at + Batch.ACROSS_SQUARE] = (float) (scale * f.acrossSquare);
                out[at + Batch.SLOPE] = (float) (scale * f.slope);
                out[at + Batch.ETA_LAPLACIAN] = (float) (plain * f.laplacian + rate * f.laplacianRate);
                out[at + Batch.ETA_ALONG] = (float) (plain * along + rate * (f.laplacianRate - 3 * f.acrossRate));
                out[at + Batch.ETA_POTENTIAL] = (float) (plain * f.potential + rate * f.potentialRate);
                out[at + Batch.ETA_LAYER] = (float) (r * (plain * f.acrossSquare + rate * f.acrossCube));
                out[at + Batch.ETA_SLOPE] = (float) (plain * f.slope + rate * f.slopeRate);
            }
        }
    }

    @Override
    public void accumulate(Batch batch, Triple[] triples, float[] sums, int shell, int strip) {
        float[] terms = batch.terms;
        for (Triple triple : triples) {
            int step = 3 * triple.partStep() * strip;
            for (int lane = 0; lane < Shells.SPAN; lane++) {
                float first = 0;
                float second = 0;
                float third = 0;
                for (int point = 0, at = 0; point < batch.count; point++, at += TERMS) {
                    float value =
                            batch.functions[point * FUNCTIONS + triple.function() + lane] * terms[at + triple.factor()];
                    first += value * terms[at + triple.firstTerm()];
                    second += value * terms[at + triple.firstTerm() + 1];
                    third += value * terms[at + triple.firstTerm() + 2];
                }
                for (int corner = 0; corner < (triple.byCorner() ? 3 : 1); corner++) {
                    float weight = batch.testWeights[triple.byCorner() ? corner : 3];
                    int to = (3 * triple.part() + corner) * strip + shell + lane;
                    sums[to] += weight * first;
                    sums[to + step] += weight * second;
                    sums[to + 2 * step] += weight * third;
                }
            }
        }
    }

    @Override
    public void mix(
            float[] in,
            int from,
            int step,
            int count,
            float[] factors,
            int factorAt,
            float[] out,
            int to,
            int strip,
            int length) {
        for (int shell = 0; shell < length; shell++) {
            float first = 0;
            float second = 0;
            float third = 0;
            for (int k = 0; k < count; k++) {
                float value = in[from + k * step + shell];
                first += value * factors[factorAt + 3 * k];
                second += value * factors[factorAt + 3 * k + 1];
                third += value * factors[factorAt + 3 * k + 2];
            }
            out[to + shell] += first;
            out[to + strip + shell] += second;
            out[to + 2 * strip + shell] += third;
        }
    }

    @Override
    public void addTo(float[] row, int at, float[] in, int from, float factor, int length) {
        for (int shell = 0; shell < length; shell++) {
            row[at + shell] += factor * in[from + shell];
        }
    }
}
