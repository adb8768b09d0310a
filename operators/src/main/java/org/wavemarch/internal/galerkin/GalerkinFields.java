package org.wavemarch.internal.galerkin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.wavemarch.internal.assembly.FieldAssembler;
import org.wavemarch.internal.assembly.FieldMaps;
import org.wavemarch.internal.assembly.Surface;
import org.wavemarch.internal.cq.Weights;
import org.wavemarch.internal.kernel.Parallel;
import org.wavemarch.internal.lightcone.LagRow;
import org.wavemarch.internal.march.FieldMap;
import org.wavemarch.internal.march.Layout;
import org.wavemarch.internal.march.Radiation;
import org.wavemarch.internal.march.RowBlock;
import org.wavemarch.internal.march.Tap;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.stream.InvalidInputException;

/** The fields of a Galerkin march. */
public record GalerkinFields(Discretisation discretisation) implements FieldMaps {
    /** The lags that a kernel reaches beyond its shell, and one to spare. */
    private static final int TAIL = 3;

    @Override
    public Layout layout() {
        return layout(1);
    }

    private Layout layout(int lags) {
        return new Layout(discretisation.unknowns(), discretisation.columns(), lags, 1);
    }

    @Override
    public FieldMap onSurface() {
        Surface surface = discretisation.surface();
        List<Vec3> vertices = IntStream.range(0, surface.mesh.vertexCount())
                .mapToObj(surface.mesh::vertex)
                .toList();
        IntPredicate onBody = vertex -> Arrays.stream(surface.trianglesAround(vertex))
                .anyMatch(triangle -> surface.boundary.side(triangle) != 0);
        IntFunction<LagRow> scattered = vertex -> {
            if (!discretisation.equation().solvesForPressure()) {
                return onBody.test(vertex) ? discretisation.scattered(vertices.get(vertex)) : LagRow.EMPTY;
            }
            int column = discretisation.space().functionAt(vertex);
            return column < 0
                    ? LagRow.EMPTY
                    : new LagRow(new int[] {column}, new int[1], new int[] {0, 1}, new double[] {1});
        };
        return map("fields", vertices, scattered, onBody, share -> {});
    }

    @Override
    public FieldMap at(String place, List<Vec3> places, DoubleConsumer progress) {
        return map(place, places, point -> discretisation.scattered(places.get(point)), point -> true, progress);
    }

    private FieldMap map(
            String place, List<Vec3> places, IntFunction<LagRow> scattered, IntPredicate lit, DoubleConsumer progress) {
        Surface surface = discretisation.surface();
        double furthest = places.stream()
                .mapToDouble(point -> surface.scaled(point).length())
                .max()
                .orElse(0);
        double reach = furthest + surface.diameter() / 2;
        if (reach > Layout.MOST_FILTERS / 4.0) {
            throw new InvalidInputException(place + ": a wave would need " + Math.round(reach)
                    + " steps to reach its furthest point, which is too many. Bring it nearer, or use probes.");
        }
        Layout layout = layout((int) reach + TAIL);
        RowBlock[] blocks = new RowBlock[(places.size() + RowBlock.ROWS - 1) / RowBlock.ROWS];
        blocks[0] = block(layout, 0, places.size(), scattered);
        double stepBytes = (double) layout.width() * Float.BYTES;
        FieldAssembler.requireRoom(place, (double) blocks[0].bytes() * blocks.length + 4 * reach * stepBytes);
        AtomicInteger done = new AtomicInteger(1);
        Parallel.forEach(blocks.length - 1, task -> {
            blocks[task + 1] = block(layout, (task + 1) * RowBlock.ROWS, places.size(), scattered);
            progress.accept((double) done.incrementAndGet() / blocks.length);
        });
        List<Tap> direct = new ArrayList<>();
        IntStream.range(0, places.size())
                .filter(lit)
                .forEach(point -> discretisation
                        .incident(places.get(point))
                        .forEach(row -> direct.add(Equations.tap(point, row))));
        FieldMap map = new Radiation(layout, Weights.delays(layout.filters()), places.size(), List.of(blocks), direct);
        FieldAssembler.requireRoom(place, map.lags() * stepBytes);
        return map;
    }

    private static RowBlock block(Layout layout, int first, int size, IntFunction<LagRow> scattered) {
        List<LagRow> rows = IntStream.range(first, Math.min(size, first + RowBlock.ROWS))
                .mapToObj(scattered)
                .toList();
        return new RowBlock(layout, first, rows.size(), Equations.runs(row -> rows.get(row - first), row -> 1, 0));
    }
}
