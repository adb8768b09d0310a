package org.wavemarch.internal.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.wavemarch.internal.cq.TimeRule;
import org.wavemarch.internal.cq.Weights;
import org.wavemarch.internal.kernel.Parallel;
import org.wavemarch.internal.march.FieldMap;
import org.wavemarch.internal.march.Layout;
import org.wavemarch.internal.march.March;
import org.wavemarch.internal.march.Radiation;
import org.wavemarch.internal.march.RowBlock;
import org.wavemarch.internal.march.Tap;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.quadrature.Facet;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Scheme;

/** Builds the maps from a march's values to the field on its surface and at points of its medium. */
public final class FieldAssembler implements FieldMaps {
    /** The filters' weights last about so many steps beyond their delay. */
    private static final int TAIL = 50;

    private final Formulation formulation;
    private final Surface surface;
    private final Scheme scheme;
    private final Layout layout;
    private final int components;
    private final List<List<Facet>> facets = new ArrayList<>();
    private final List<Ball[]> balls = new ArrayList<>();

    public FieldAssembler(Formulation formulation, Scheme scheme, int components) {
        this.formulation = formulation;
        this.scheme = scheme;
        this.components = components;
        surface = formulation.surface();
        layout = Assembler.layoutOf(formulation, scheme);
        for (int copy = 0; copy < surface.copies(); copy++) {
            facets.add(surface.facets(copy));
            balls.add(formulation.columns().balls(copy, Ball.NOWHERE));
        }
    }

    @Override
    public Layout layout() {
        return layout;
    }

    @Override
    public FieldMap onSurface() {
        Unknowns unknowns = formulation.columns().unknowns();
        return FieldMap.ofColumns(
                        layout,
                        IntStream.range(0, surface.mesh.vertexCount() * components)
                                .map(i -> unknowns.ofVertex(i / components, i % components))
                                .toArray())
                .times(formulation.fieldUnit());
    }

    @Override
    public FieldMap at(String place, List<Vec3> places, DoubleConsumer progress) {
        List<Vec3> points = places.stream().map(surface::scaled).toList();
        double reach = points.stream().mapToDouble(Vec3::length).max().orElse(0)
                + surface.diameter() / 2
                + 2 * surface.mesh.longestEdge() / surface.unit;
        int shells = formulation.shells().count(reach);
        if (shells * formulation.shells().families() > Layout.MOST_FILTERS / 4) {
            throw new InvalidInputException(place + ": a wave would need " + Math.round(reach)
                    + " steps to reach its furthest point, which is too many. Bring it nearer, or use probes.");
        }
        Layout packed = new Layout(
                layout.unknowns(),
                layout.columns(),
                shells * formulation.shells().families(),
                1);
        RowBlock[] blocks = new RowBlock[(points.size() + RowBlock.ROWS - 1) / RowBlock.ROWS];
        blocks[0] = block(packed, points, 0);
        requireRoom(place, (double) blocks[0].bytes() * blocks.length + pastBytes(2 * reach + TAIL));
        AtomicInteger done = new AtomicInteger(1);
        Parallel.forEach(blocks.length - 1, task -> {
            blocks[task + 1] = block(packed, points, (task + 1) * RowBlock.ROWS);
            progress.accept((double) done.incrementAndGet() / blocks.length);
        });
        List<Tap> direct = formulation.directTaps(places);
        int filters = direct.stream().mapToInt(Tap::filters).reduce(shells, Math::max);
        List<Weights> weights = Weights.untilNegligible(
                TimeRule.of(scheme),
                formulation.filters(filters),
                March.NEGLIGIBLE_WEIGHT,
                filters * formulation.shells().spacing());
        Layout banked = new Layout(
                layout.unknowns(),
                layout.columns(),
                shells * formulation.shells().families(),
                layout.stages());
        FieldMap map = new Radiation(banked, weights, points.size() * components, List.of(blocks), direct);
        requireRoom(place, pastBytes(map.lags()));
        return map.times(formulation.fieldUnit());
    }

    private double pastBytes(double steps) {
        return steps * layout.stages() * layout.width() * Float.BYTES;
    }

    /** Refuses a field that would take over half of the heap. */
    public static void requireRoom(String place, double bytes) {
        Runtime runtime = Runtime.getRuntime();
        if (bytes > 0.5 * (double) runtime.maxMemory()) {
            throw new InvalidInputException(String.format(
                    Locale.ROOT,
                    "%s: it needs about %.2f GB, over half of the %.2f GB that Java may use. Give it a wider spacing, bring"
                            + " distant sources nearer, or allow more with JAVA_OPTS=-Xmx.",
                    place,
                    bytes / 1e9,
                    (double) runtime.maxMemory() / 1e9));
        }
    }

    private RowBlock block(Layout packed, List<Vec3> points, int first) {
        int count = Math.min(RowBlock.ROWS, points.size() - first);
        Formulation.Integrator integrator = formulation.integrator();
        RowBuffer[][] buffers = new RowBuffer[count][];
        for (int i = 0; i < count; i++) {
            Vec3 point = points.get(first + i);
            Ball[] rows = new Ball[components];
            Arrays.fill(rows, new Ball(point, 0));
            // On the ground a scalar gets the same from the mirror image as from the surface.
            boolean doubled = facets.size() == 2 && components == 1 && point.z() == 0;
            buffers[i] = new RowBuffer[doubled ? 1 : facets.size()];
            for (int copy = 0; copy < buffers[i].length; copy++) {
                RowBuffer buffer = new RowBuffer(
                        formulation.shells(),
                        0,
                        rows,
                        balls.get(copy),
                        0,
                        packed.filters() / formulation.shells().families());
                facets.get(copy).forEach(source -> integrator.addField(point, 0, source, buffer));
                buffers[i][copy] = buffer;
            }
            float[] values = buffers[i][0].values(0, 0);
            for (int at = 0; doubled && at < values.length; at++) {
                values[at] *= 2;
            }
        }
        return new RowBlock(packed, first * components, count * components, (row, from, to, visitor) -> {
            for (RowBuffer buffer : buffers[row / components - first]) {
                buffer.visit(row % components, from, to, visitor);
            }
        });
    }
}
