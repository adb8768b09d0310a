package org.wavemarch.internal.solid2d;

import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.wavemarch.field.Field;
import org.wavemarch.field.Fields;
import org.wavemarch.field.Snapshot;
import org.wavemarch.internal.kernel.Parallel;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.model.Canvas;
import org.wavemarch.internal.pipeline.EngineModel;
import org.wavemarch.internal.pipeline.Frame;
import org.wavemarch.internal.pipeline.WatchedEngine;
import org.wavemarch.internal.state.State;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Model;
import org.wavemarch.stream.Time;

/**
 * The displacement at many points. Their matrices would dwarf the model's, so each picture is integrated afresh: an
 * element's past is summed into one series on each ring, which the points then share.
 */
final class CrackFields implements Fields {
    private static final double SHARE_OF_HEAP = 0.25;

    private final Problem problem;
    private final Canvas canvas;
    private final List<List<Vec3>> points = new ArrayList<>();
    private final Lags lags;
    private final RingSeries series;

    CrackFields(Problem problem, Canvas canvas) {
        this.problem = problem;
        this.canvas = canvas;
        for (int part = 0; part < canvas.parts().size(); part++) {
            String place = canvas.place(part);
            points.add(canvas.points(part).stream()
                    .map(point -> problem.scaled(problem.scene.section().placeProbe(place, point)))
                    .toList());
        }
        double reach = points.stream().mapToDouble(problem::reach).max().orElse(0);
        lags = Lags.of(problem.radiation(), reach, Double.POSITIVE_INFINITY);
        double bytes = RingSeries.bytes(lags, reach + Sizing.SMALL_RINGS);
        if (bytes > SHARE_OF_HEAP * (double) Runtime.getRuntime().maxMemory()) {
            throw new InvalidInputException(String.format(
                    Locale.ROOT,
                    "fields: they reach %.0f steps of a shear wave's travel from the curve, and so need %.2f GB, over a"
                            + " quarter of what Java may use. Draw a smaller slice, take a longer time.step, or raise"
                            + " -Xmx in JAVA_OPTS.",
                    reach,
                    bytes / 1e9));
        }
        series = new RingSeries(lags);
    }

    @Override
    public List<Field> parts() {
        return canvas.parts();
    }

    @Override
    public int every() {
        return canvas.every();
    }

    @Override
    public Recorder recorder(Consumer<Snapshot> receiver) {
        return new Tape(receiver);
    }

    private float[] evaluate(List<Vec3> targets, History history) {
        double[][] past = history.columns(lags, 0);
        double[][] sums = new double[Convolution.STRIPES][2 * targets.size()];
        Parallel.forEach(Convolution.STRIPES, stripe -> {
            List<Moments> passes = Moments.of(lags.kernel(), problem.shapes);
            for (int element = stripe; element < problem.elements.size(); element += Convolution.STRIPES) {
                new Radiator(element, past).addTo(targets, passes, sums[stripe]);
            }
        });
        float[] field = new float[3 * targets.size()];
        for (int i = 0; i < 2 * targets.size(); i++) {
            double sum = 0;
            for (double[] stripe : sums) {
                sum += stripe[i];
            }
            field[3 * (i / 2) + i % 2] = (float) sum;
        }
        return field;
    }

    /** One element at one step. */
    private final class Radiator {
        private final int element;
        private final double[][] past;
        private final Map<Radial, Map<Integer, double[]>> summed = new HashMap<>();

        Radiator(int element, double[][] past) {
            this.element = element;
            this.past = past;
        }

        void addTo(List<Vec3> targets, List<Moments> passes, double[] sum) {
            Segment segment = problem.elements.get(element);
            for (int point = 0; point < targets.size(); point++) {
                if (problem.arrival(segment.nearest(targets.get(point))) < past[0].length) {
                    for (Moments moments : passes) {
                        moments.integrate(targets.get(point), segment);
                        for (Kernel.Term term : moments.terms) {
                            add(moments, term, sum, 2 * point);
                        }
                    }
                }
            }
        }

        private void add(Moments moments, Kernel.Term term, double[] sum, int at) {
            Map<Integer, double[]> byRing = summed.computeIfAbsent(term.radial(), unseen -> new HashMap<>());
            int first = moments.at(term.angular(), 0);
            double x = 0;
            double y = 0;
            for (int ring = moments.firstRing(); ring <= moments.lastRing(); ring++) {
                double[] coefficients = byRing.computeIfAbsent(ring, unseen -> overPast(term.radial(), unseen));
                double[] weights = moments.on(ring);
                for (int i = 0; i < coefficients.length / 2; i++) {
                    x += weights[first + i] * coefficients[2 * i];
                    y += weights[first + i] * coefficients[2 * i + 1];
                }
            }
            Kernel.Part part = lags.kernel().parts().get(term.part());
            sum[at] += term.factor() * (part.xx() * x + part.xy() * y);
            sum[at + 1] += term.factor() * (part.yx() * x + part.yy() * y);
        }

        /** By shape, term and component. */
        private double[] overPast(Radial radial, int ring) {
            double[][] byTerm = series.of(radial, ring);
            double[] sums = new double[2 * problem.shapes.count() * Rings.TERMS];
            for (int i = 0; i < sums.length / 2; i++) {
                double[] weights = byTerm[i % Rings.TERMS];
                int shape = element * problem.shapes.count() + i / Rings.TERMS;
                double[] xs = past[2 * shape];
                double[] ys = past[2 * shape + 1];
                double x = 0;
                double y = 0;
                for (int column = 0; column < xs.length; column++) {
                    x += weights[column] * xs[column];
                    y += weights[column] * ys[column];
                }
                sums[2 * i] = x;
                sums[2 * i + 1] = y;
            }
            return sums;
        }
    }

    private record Picture(long index, Time time, CrackFields fields, History history) implements Snapshot {
        @Override
        public float[] values(int part) {
            return fields.evaluate(fields.points.get(part), history);
        }
    }

    private final class Tape implements Recorder {
        private final Consumer<Snapshot> receiver;
        private History history = new History(problem.width());
        private boolean leadingIn;

        Tape(Consumer<Snapshot> receiver) {
            this.receiver = receiver;
        }

        @Override
        public Model attach(Model model) {
            if (!EngineModel.engineOf(model).facts().fingerprint().equals(canvas.fingerprint())) {
                throw new InvalidInputException("These fields belong to another scenario. Take them from the model's.");
            }
            return ((EngineModel) model).withEngine(new WatchedEngine(EngineModel.engineOf(model), this::add));
        }

        private void add(Frame frame) {
            if (frame.beforeStart() && !leadingIn) {
                history = new History(problem.width());
            }
            leadingIn = frame.beforeStart();
            history.add(frame.precise);
            if (!leadingIn) {
                receiver.accept(new Picture(frame.index(), frame.time(), CrackFields.this, history.frozen()));
            }
        }

        @Override
        public String mark() {
            State state = State.saving();
            history.exchange(state);
            return Base64.getEncoder().encodeToString(state.bytes());
        }

        @Override
        public void resume(String mark) {
            history.exchange(State.restoring(Base64.getDecoder().decode(mark)));
        }
    }
}
