package org.wavemarch.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.wavemarch.internal.kernel.Kernels;

class GmresTest {
    private static final int SIZE = 1024;

    /** Most lie from 1 to 2, and eight are soft modes down to 1e-4. */
    private static float eigenvalue(int index) {
        return (float) (index < 8 ? Math.pow(10, -0.5 * (index + 1)) : 1 + (double) index / SIZE);
    }

    /** Each soft mode costs an iteration, and at most 7 more for the others, which lose 0.76 digits in each. */
    @Test
    void softModesDoNotStallATightSolve() {
        float[] vector = new float[SIZE];
        Arrays.fill(vector, 1);
        Product diagonal = (x, y) -> {
            for (int i = 0; i < SIZE; i++) {
                y[i] = eigenvalue(i) * x[i];
            }
        };
        Gmres.Outcome outcome = new Gmres(Kernels.best(), SIZE, false, 300, 2)
                .solve(diagonal, (x, y) -> System.arraycopy(x, 0, y, 0, SIZE), vector, 2e-7);
        assertThat(outcome.converged()).isTrue();
        assertThat(outcome.iterations()).isLessThan(8 * 8 + 10);
        assertThat(vector[7] * eigenvalue(7)).isCloseTo(1, within(1e-2f));
    }
}
