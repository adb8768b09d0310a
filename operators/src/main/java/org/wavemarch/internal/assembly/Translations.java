package org.wavemarch.internal.assembly;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.wavemarch.internal.kernel.Kernels;
import org.wavemarch.internal.march.FarField;
import org.wavemarch.internal.march.Layout;
import org.wavemarch.internal.march.Runs;

/**
 * Makes compressed rows exact for a steady, uniform field on the closed surfaces. Its double layer has no slope, but only
 * because the near and the far part cancel, and each of them grows as the mesh is refined. What is left would act like a
 * leak or a spring, and spoil the slow modes of a room or a solid. It is taken off the diagonal.
 */
final class Translations {
    private final Unknowns unknowns;
    private final boolean[] closed;
    private final double[] filters;

    /** By component of the field, then row: what the integrals that are stored should give. */
    private final double[][] wanted;

    /** The correction, unless there is no far field or it has no steady part to ask. */
    static @Nullable Translations of(Formulation formulation, Layout layout, List<FarField> far) {
        List<FarField.Part> steady = far.stream()
                .flatMap(field -> field.at(Complex.ZERO, false, Kernels.best()).stream())
                .toList();
        return steady.isEmpty() ? null : new Translations(formulation, layout, steady);
    }

    private Translations(Formulation formulation, Layout layout, List<FarField.Part> steady) {
        Surface surface = formulation.surface();
        unknowns = formulation.columns().unknowns();
        closed = new boolean[layout.columns()];
        for (int unknown = 0; unknown < unknowns.count(); unknown++) {
            closed[unknown] = unknowns.isOnVertex(unknown)
                    && !surface.boundary.isHalfSpace()
                    && surface.boundary.side(unknowns.support(unknown)[0]) != 0;
        }
        filters = formulation.filters(formulation.shells().count(formulation.reach())).stream()
                .mapToDouble(filter -> filter.at(Complex.ZERO).getReal())
                .toArray();
        wanted = new double[unknowns.components()][unknowns.count()];
        double principalValue = surface.boundary.interior() ? 0.5 : -0.5;
        for (int triangle = 0; triangle < surface.mesh.triangleCount(); triangle++) {
            var facet = surface.facet(0, triangle);
            for (Layers.Moment test : formulation.layers().get(0).tests(facet)) {
                if (test.index() != Unknowns.NONE) {
                    wanted[test.component()][test.index()] += principalValue * test.plain() * facet.area / 3;
                }
            }
        }
        steady.forEach(part -> subtract(part, layout));
    }

    private void subtract(FarField.Part part, Layout layout) {
        for (int component = 0; component < wanted.length; component++) {
            float[] uniform = new float[layout.height()];
            for (int unknown = 0; unknown < unknowns.count(); unknown++) {
                uniform[unknown] = closed[unknown] && unknowns.componentOf(unknown) == component ? 1 : 0;
            }
            float[] product = new float[uniform.length];
            part.addTo(product, uniform, false);
            for (int row = 0; row < unknowns.count(); row++) {
                wanted[component][row] -= product[row];
            }
        }
    }

    /** Corrects some rows, which hold all their integrals and no local term yet. */
    void correct(Runs integrals, int fromRow, int toRow, RowBuffer buffer) {
        double[] sums = new double[wanted.length];
        IntStream.range(fromRow, toRow).filter(row -> closed[row]).forEach(row -> {
            Arrays.fill(sums, 0);
            integrals.visit(row, 0, unknowns.count(), (column, first, values, from, length) -> {
                for (int i = 0; i < length && closed[column]; i++) {
                    sums[unknowns.componentOf(column)] += values[from + i] * filters[first + i];
                }
            });
            for (int component = 0; component < sums.length; component++) {
                buffer.addLocal(row, unknowns.beside(row, component), wanted[component][row] - sums[component], 0);
            }
        });
    }
}
