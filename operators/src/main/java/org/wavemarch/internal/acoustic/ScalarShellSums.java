package org.wavemarch.internal.acoustic;

/** The sums in plain Java: the fallback, and the reference for the vector twin. */
final class ScalarShellSums implements ShellSums {
    @Override
    public void accumulate(
            float[] terms, int end, int low, int high, float[] testWeights, float[] sums, int stripLength) {
        for (int shell = low; shell < high; shell++) {
            float first = 0;
            float second = 0;
            float third = 0;
            float single = 0;
            float flux = 0;
            float fluxSlope = 0;
            for (int at = 0; at < end; at += TERMS) {
                float offset = terms[at] - (shell - 1);
                float outer = 2 - Math.abs(offset);
                if (outer > 0) {
                    float inner = outer > 1 ? outer - 1 : 0;
                    float value = (outer * outer * outer - 4 * inner * inner * inner) * (1f / 6);
                    float slope = Math.copySign(0.5f * outer * outer - 2 * inner * inner, -offset);
                    float bend = outer - 4 * inner;
                    float pressure = terms[at + 1] * value + terms[at + 2] * slope + terms[at + 3] * bend;
                    first += pressure * terms[at + 4];
                    second += pressure * terms[at + 5];
                    third += pressure * terms[at + 6];
                    single += terms[at + 7] * value;
                    flux += terms[at + 8] * value + terms[at + 9] * slope;
                    fluxSlope += terms[at + 8] * slope + terms[at + 9] * bend;
                }
            }
            for (int corner = 0; corner < 3; corner++) {
                int at = corner * PARTS * stripLength + shell;
                float weight = testWeights[corner];
                sums[at] += weight * first;
                sums[at + stripLength] += weight * second;
                sums[at + 2 * stripLength] += weight * third;
                sums[at + FLUX * stripLength] += weight * flux;
                sums[at + FLUX_SLOPE * stripLength] += weight * fluxSlope;
                sums[SINGLE * stripLength + shell] += weight * single;
            }
        }
    }

    @Override
    public void addTo(float[] row, int at, float[] sums, int first, float a, int second, float b, int length) {
        for (int i = 0; i < length; i++) {
            row[at + i] += a * sums[first + i] + b * sums[second + i];
        }
    }
}
