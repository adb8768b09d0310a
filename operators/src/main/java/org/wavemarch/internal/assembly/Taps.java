package org.wavemarch.internal.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.wavemarch.internal.assembly.Columns.Term;
import org.wavemarch.internal.kernel.Parallel;
import org.wavemarch.internal.march.Layout;
import org.wavemarch.internal.march.Tap;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.quadrature.Facet;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.TransferFunction;

/** The taps of a model's outputs, and all its filters: first those of the equations, then any that only taps need. */
final class Taps {
    final List<Tap> taps = new ArrayList<>();
    final List<TransferFunction> filters = new ArrayList<>();

    /** The most shells in any family. */
    final int shellCount;

    private final Formulation formulation;
    private final Shells shells;
    private final List<List<Facet>> facets;
    private final double step;

    /** By number of derivatives: where its filters start. */
    private final Map<Integer, Integer> offsets = new HashMap<>();

    /** One field output as it hears one copy of the surface. */
    private record View(int firstOutput, Vec3 point, int copy, int derivatives, int delay, int shells) {}

    Taps(Formulation formulation, List<List<Facet>> facets, List<Output> outputs, double step) {
        this.formulation = formulation;
        this.facets = facets;
        this.step = step;
        shells = formulation.shells();
        List<View> views = new ArrayList<>();
        List<Vec3> points = new ArrayList<>();
        Map<Integer, Output.Local> locals = new TreeMap<>();
        int next = 0;
        for (Output output : outputs) {
            if (output instanceof Output.Field field) {
                points.add(field.point());
                for (int copy = 0; copy < facets.size(); copy++) {
                    views.add(view(next, field, copy));
                }
                next += formulation.columns().unknowns().components();
            } else {
                locals.put(next++, (Output.Local) output);
            }
        }
        taps.addAll(formulation.directTaps(points));
        int ofEquations = shells.count(formulation.reach());
        shellCount = IntStream.concat(
                        views.stream().mapToInt(View::shells), taps.stream().mapToInt(Tap::filters))
                .reduce(ofEquations, Math::max);
        // A single family can just grow to serve the taps too.
        filters.addAll(formulation.filters(shells.families() == 1 ? shellCount : ofEquations));
        if (shells.families() == 1) {
            offsets.put(0, 0);
        }
        addFields(views);
        locals.forEach(this::addLocal);
    }

    private View view(int firstOutput, Output.Field field, int copy) {
        Vec3 point = formulation.surface().scaled(field.point());
        double nearest = Double.POSITIVE_INFINITY;
        double furthest = 0;
        for (Facet source : facets.get(copy)) {
            nearest = Math.min(nearest, point.distance(source.centre) - source.radius);
            furthest = Math.max(furthest, point.distance(source.centre) + source.radius);
        }
        int delay = formulation.hasWholeDelays()
                ? Assembler.wholeDelay("The probe at " + field.point(), shells.earliest() * nearest)
                : 0;
        int count = shells.count(furthest - delay);
        if (count > Layout.MOST_FILTERS / 4) {
            throw new InvalidInputException(
                    "The probe at " + field.point() + " is " + Math.round(furthest)
                            + " steps of travel away, which is too far in this medium. Bring it nearer, or take a longer time.step.");
        }
        return new View(firstOutput, point, copy, field.derivatives(), delay, count);
    }

    private void addFields(List<View> views) {
        Columns columns = formulation.columns();
        int components = columns.unknowns().components();
        List<Ball[]> balls = IntStream.range(0, facets.size())
                .mapToObj(copy -> columns.balls(copy, Ball.NOWHERE))
                .toList();
        int[] firstFilters = views.stream()
                .mapToInt(view -> offsets.computeIfAbsent(view.derivatives(), this::addFilters))
                .toArray();
        Tap[] made = new Tap[views.size() * components];
        Parallel.forEach(views.size(), task -> {
            View view = views.get(task);
            Ball[] rows = new Ball[components];
            Arrays.fill(rows, new Ball(view.point(), 0));
            RowBuffer buffer = new RowBuffer(shells, 0, rows, balls.get(view.copy()), view.delay(), shellCount);
            Formulation.Integrator integrator = formulation.integrator();
            facets.get(view.copy()).forEach(source -> integrator.addField(view.point(), view.delay(), source, buffer));
            double scale = formulation.fieldUnit() / Math.pow(step, view.derivatives());
            for (int component = 0; component < components; component++) {
                int row = component;
                Tap tap = new Tap(
                        view.firstOutput() + row,
                        view.delay(),
                        columns.count(),
                        (unused, from, to, visitor) -> buffer.visit(row, from, to, visitor));
                made[task * components + row] = tap.through(firstFilters[task], scale);
            }
        });
        taps.addAll(List.of(made));
    }

    private int addFilters(int derivatives) {
        int first = filters.size();
        for (TransferFunction filter : formulation.filters(shellCount)) {
            filters.add(s -> filter.at(s).multiply(s.pow(derivatives)));
        }
        return first;
    }

    private void addLocal(int output, Output.Local local) {
        Tap tap = new Tap(output, 0, formulation.columns().count(), (row, from, to, visitor) -> {
            for (Term term : local.terms()) {
                visitor.run(term.column(), 0, new float[] {(float) term.plain()}, 0, 1);
            }
        });
        taps.add(tap.through(filters.size(), local.scale()));
        filters.add(local.filter());
    }
}
