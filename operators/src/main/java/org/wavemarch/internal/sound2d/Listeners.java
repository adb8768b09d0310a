package org.wavemarch.internal.sound2d;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wavemarch.internal.assembly.FieldMaps;
import org.wavemarch.internal.assembly.Trace;
import org.wavemarch.internal.kernel.Parallel;
import org.wavemarch.internal.march.FieldMap;
import org.wavemarch.internal.march.Layout;
import org.wavemarch.internal.march.RowBlock;
import org.wavemarch.internal.march.SideRows;
import org.wavemarch.internal.march.Tap;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.scene.Probe;
import org.wavemarch.stream.InvalidInputException;

/** The field in the medium: at the probes in every step, and at the points of a picture when it is asked for. */
record Listeners(Walls walls, Equations equations, List<Incident> incidents, Layout layout) implements FieldMaps {
    private static final Equations.Test FIELD = new Equations.Test(Walls.NONE, Moments.CONSTANT, Trace.FIELD);

    /** One part of what a probe hears, in rings of its own. */
    record Path(int probe, Rings rings, Function<Moments, Row> integrate) {
        Tap tap(int columns, int firstFilter) {
            Row row = integrate.apply(new Moments(rings));
            return new Tap(probe, rings.delay, columns, (unused, from, to, visitor) -> row.visit(from, to, visitor))
                    .through(firstFilter, 1);
        }
    }

    /** From each copy of the curve and each incident wave to each probe. Nothing is integrated yet. */
    List<Path> paths() {
        List<Path> paths = new ArrayList<>();
        for (int index = 0; index < walls.scene.probes().size(); index++) {
            Probe probe = walls.scene.probes().get(index);
            Panel point = Panel.at(walls.scaled(probe.point()));
            for (int each = 0; each < walls.panels.length; each++) {
                int copy = each;
                Rings rings = rings("probes." + probe.name(), List.of(point), copy, copy + 1);
                paths.add(new Path(index, rings, moments -> scattered(rings, moments, point, copy)));
            }
            for (Incident incident : incidents) {
                Rings rings = incident.rings(List.of(point), 1);
                paths.add(new Path(index, rings, moments -> {
                    Row row = new Row(rings, layout.columns());
                    incident.addField(moments, point, incident.firstSignal, row);
                    return row;
                }));
            }
        }
        return paths;
    }

    private Rings rings(String place, List<Panel> points, int fromCopy, int toCopy) {
        double nearest = Double.POSITIVE_INFINITY;
        double furthest = 0;
        for (Panel point : points) {
            Vec3 at = point.point(0);
            for (int copy = fromCopy; copy < toCopy; copy++) {
                for (Panel source : walls.panels[copy]) {
                    nearest = Math.min(nearest, source.distance(at));
                    furthest = Math.max(furthest, source.furthest(at));
                }
            }
        }
        return new Rings(walls.scene.scheme(), false, nearest, furthest, walls.fieldFamilies(), place);
    }

    private Row scattered(Rings rings, Moments moments, Panel point, int copy) {
        Row row = new Row(rings, layout.columns());
        for (int element = 0; element < walls.curve.elementCount(); element++) {
            moments.integrate(point, walls.panels[copy][element]);
            equations.addLayers(moments, point, FIELD, copy, element, row);
        }
        return row;
    }

    @Override
    public FieldMap onSurface() {
        return FieldMap.ofColumns(layout, walls.ofVertices());
    }

    @Override
    public FieldMap at(String place, List<Vec3> places, DoubleConsumer progress) {
        if (places.isEmpty()) {
            return FieldMap.ofColumns(layout, new int[0]);
        }
        List<Panel> points = places.stream().map(walls::scaled).map(Panel::at).toList();
        Rings rings = rings(place, points, 0, walls.panels.length);
        Layout own = rings.layout(points.size(), layout.columns(), 1);
        RowMaker scattered = (moments, point) -> IntStream.range(0, walls.panels.length)
                .mapToObj(copy -> scattered(rings, moments, point, copy))
                .toList();
        requireRoom(place, block(rings, own, points, 0, scattered), points.size());
        List<SideRows> parts = new ArrayList<>(List.of(
                new SideRows(layout, 0, own, rings.weights(), blocks(rings, own, points, scattered, progress))));
        List<Integer> delays = new ArrayList<>(List.of(rings.delay));
        for (Incident incident : incidents) {
            Rings direct = incident.rings(points, 1);
            Layout narrow = direct.layout(points.size(), incident.signals, 1);
            RowMaker maker = (moments, point) -> {
                Row row = new Row(direct, incident.signals);
                incident.addField(moments, point, 0, row);
                return List.of(row);
            };
            List<RowBlock> blocks = blocks(direct, narrow, points, maker, share -> {});
            parts.add(new SideRows(layout, incident.firstSignal, narrow, direct.weights(), blocks));
            delays.add(direct.delay);
        }
        return SideRows.field(points.size(), parts, delays);
    }

    @FunctionalInterface
    private interface RowMaker {
        List<Row> at(Moments moments, Panel point);
    }

    private static List<RowBlock> blocks(
            Rings rings, Layout own, List<Panel> points, RowMaker maker, DoubleConsumer progress) {
        RowBlock[] blocks = new RowBlock[(points.size() + RowBlock.ROWS - 1) / RowBlock.ROWS];
        AtomicInteger done = new AtomicInteger();
        Parallel.forEach(blocks.length, index -> {
            blocks[index] = block(rings, own, points, index * RowBlock.ROWS, maker);
            progress.accept((double) done.incrementAndGet() / blocks.length);
        });
        return List.of(blocks);
    }

    private static RowBlock block(Rings rings, Layout own, List<Panel> points, int from, RowMaker maker) {
        Moments moments = new Moments(rings);
        List<Panel> some = points.subList(from, Math.min(points.size(), from + RowBlock.ROWS));
        return Row.pack(
                own, from, some.stream().map(point -> maker.at(moments, point)).toList());
    }

    private static void requireRoom(String place, RowBlock sample, int points) {
        double bytes = (double) sample.bytes() * Math.max(1, (double) points / RowBlock.ROWS);
        double heap = (double) Runtime.getRuntime().maxMemory();
        if (bytes > heap / 2) {
            throw new InvalidInputException(String.format(
                    Locale.ROOT,
                    "%s: its %d points need about %.2f GB, over half of the %.2f GB that Java may use. Give it fewer"
                            + " points, or raise -Xmx in JAVA_OPTS.",
                    place,
                    points,
                    bytes / 1e9,
                    heap / 1e9));
        }
    }
}
