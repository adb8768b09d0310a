package org.wavemarch.internal.contact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UzawaTest {
    /** Three nodes in a row, the last of them a hundred times as soft. */
    private static final Compliance CHAIN = new Compliance(new double[][] {{2, 1, 0}, {1, 2, 10}, {0, 10, 200}});

    @ParameterizedTest
    @ValueSource(doubles = {0, 3, 1e12})
    void itFindsTheNodesInContactFromAnyGuess(double guess) {
        // The middle node starts below zero, but its neighbours' reactions lift it clear.
        double[] unknowns = {-4, -1, -20};
        double[] reactions = {guess, guess, guess};
        Uzawa.solve(CHAIN, unknowns, reactions, "step 1");
        assertThat(reactions).containsExactly(new double[] {2, 0, 0.1}, within(1e-8));
        assertThat(unknowns).containsExactly(new double[] {0, 2, 0}, within(1e-8));
    }

    @Test
    void aStepWithoutASolutionNamesItselfAndItsResidual() {
        Compliance seesaw = new Compliance(new double[][] {{1, -1}, {-1, 1}});
        assertThatThrownBy(() -> Uzawa.solve(seesaw, new double[] {-1, -1}, new double[2], "step 7"))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContainingAll("did not converge in step 7", "residual is 2.0");
    }

    @Test
    void theLargestEigenvalueIsThatOfTheScaledRows() {
        assertThat(CHAIN.largestEigenvalue()).isCloseTo(1 + Math.sqrt(0.5), within(1e-3));
    }
}
