package org.wavemarch.internal.stationary;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.hipparchus.complex.Complex;
import org.wavemarch.field.Field;
import org.wavemarch.field.Fields;
import org.wavemarch.field.Snapshot;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.internal.model.Canvas;
import org.wavemarch.internal.pipeline.Engine;
import org.wavemarch.internal.pipeline.EngineModel;
import org.wavemarch.internal.pipeline.WatchedEngine;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Model;
import org.wavemarch.stream.Time;

/** Pictures of a stationary field; of a tone, the real part. A snapshot keeps only its event, and solves it again. */
record StationaryFields(Canvas canvas) implements Fields {
    /** The share of the heap that one recorder's rows may take. Rows beyond it are made anew for each picture. */
    private static final double KEPT_SHARE = 0.25;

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
        return new Recorder() {
            @Override
            public Model attach(Model model) {
                Engine engine = EngineModel.engineOf(model);
                Painter painter = new Painter(ladderOf(engine));
                return ((EngineModel) model)
                        .withEngine(new WatchedEngine(
                                engine,
                                frame -> receiver.accept(new Picture(
                                        frame.index(), frame.time(), StationaryEngine.eventOf(frame), painter))));
            }

            @Override
            public String mark() {
                return "";
            }

            /** An event has no past. */
            @Override
            public void resume(String mark) {}
        };
    }

    private Ladder ladderOf(Engine engine) {
        if (engine instanceof WatchedEngine watched) {
            return ladderOf(watched.engine());
        }
        if (engine instanceof StationaryEngine own && own.facts().fingerprint().equals(canvas.fingerprint())) {
            return own.ladder();
        }
        throw new InvalidInputException("These fields belong to another scenario. Attach them to its own model.");
    }

    private record Picture(long index, Time time, Event event, Painter painter) implements Snapshot {
        @Override
        public float[] values(int part) {
            return painter.paint(event, part);
        }
    }

    private record Key(int level, int part, int point) {}

    private final class Painter {
        private final Ladder ladder;
        private final Map<Key, double[]> rows = new ConcurrentHashMap<>();

        Painter(Ladder ladder) {
            this.ladder = ladder;
        }

        float[] paint(Event event, int part) {
            Ladder.Answer answer = ladder.solve(event);
            List<Vec3> points = canvas.points(part);
            float[] values = new float[points.size()];
            for (int i = 0; i < values.length; i++) {
                Target target = new Target(points.get(i).x(), points.get(i).y(), false);
                Complex fine = value(answer.fine(), part, i, target);
                Complex best =
                        ladder.extrapolates() ? ladder.best(value(answer.coarse(), part, i, target), fine) : fine;
                values[i] = (float) ladder.total(event, target, best).getReal();
            }
            return values;
        }

        private Complex value(Ladder.Solved solved, int part, int point, Target target) {
            Key key = new Key(solved.level(), part, point);
            double[] row = rows.get(key);
            if (row == null) {
                row = solved.solver().row(target.x(), target.y());
                double bytes = (double) Double.BYTES * row.length * rows.size();
                if (bytes < KEPT_SHARE * (double) Runtime.getRuntime().maxMemory()) {
                    rows.put(key, row);
                }
            }
            return Solver.product(row, solved.solution().values());
        }
    }
}
