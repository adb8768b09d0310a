package org.wavemarch.internal.march;

import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wavemarch.field.Field;
import org.wavemarch.field.Fields;
import org.wavemarch.field.Snapshot;
import org.wavemarch.internal.cq.Exponentials;
import org.wavemarch.internal.pipeline.EngineModel;
import org.wavemarch.internal.pipeline.Frame;
import org.wavemarch.internal.pipeline.WatchedEngine;
import org.wavemarch.internal.state.State;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Model;
import org.wavemarch.stream.Time;

/**
 * Fields that are read off a march's solved frames.
 *
 * @param maps one for each part
 * @param fingerprint of the scene
 */
public record MarchFields(List<Field> parts, List<FieldMap> maps, int every, Layout layout, String fingerprint)
        implements Fields {
    @Override
    public Recorder recorder(Consumer<Snapshot> receiver) {
        return new Tape(this, receiver);
    }

    /** Its first {@code end} frames never change, so a snapshot needs no copy. */
    private record Picture(
            long index, Time time, List<FieldMap> maps, float[][] frames, int end, int lags, double[] earlier)
            implements Snapshot {
        @Override
        public float[] values(int part) {
            float[][] past = new float[lags][];
            Arrays.setAll(past, lag -> frames[end - 1 - lag]);
            return maps.get(part).evaluate(past, earlier);
        }
    }

    private static final class Tape implements Recorder {
        private static final int SPARE = 16;

        private final MarchFields fields;
        private final Consumer<Snapshot> receiver;
        private final int lags;
        private final float[] rest;
        private float[][] frames = {};
        private final @Nullable Exponentials exponentials;

        /** The decaying sums of the frames that it has let go. Snapshots share the array, so it is never changed. */
        private double[] earlier = {};

        private int end;
        private boolean leadingIn;

        Tape(MarchFields fields, Consumer<Snapshot> receiver) {
            this.fields = fields;
            this.receiver = receiver;
            lags = fields.maps.stream().mapToInt(FieldMap::lags).max().orElse(1);
            exponentials = fields.maps.stream()
                    .flatMap(map -> map.exponentials().stream())
                    .findFirst()
                    .orElse(null);
            rest = new float[fields.layout.stages() * fields.layout.width()];
            clear();
        }

        private void clear() {
            frames = new float[lags + SPARE][];
            Arrays.fill(frames, rest);
            earlier = new double[exponentials == null ? 0 : exponentials.count() * fields.layout.width()];
            end = lags;
        }

        @Override
        public Model attach(Model model) {
            if (!model.engine().equals("march")) {
                throw new InvalidInputException("Fields need the march engine, since the " + model.engine()
                        + " engine computes only the probes. Choose the march.");
            }
            if (!EngineModel.engineOf(model).facts().fingerprint().startsWith(fields.fingerprint)) {
                throw new InvalidInputException("These fields belong to another scenario. Take them from the model's.");
            }
            return ((EngineModel) model).withEngine(new WatchedEngine(EngineModel.engineOf(model), this::add));
        }

        private void add(Frame frame) {
            if (frame.beforeStart() && !leadingIn) {
                clear();
            }
            leadingIn = frame.beforeStart();
            if (end == frames.length) {
                frames = Arrays.copyOfRange(frames, end - lags, end + SPARE);
                end = lags;
            }
            if (exponentials != null) {
                earlier = earlier.clone();
                exponentials.advance(earlier, frames[end - lags]);
            }
            frames[end++] = frame.values;
            if (!leadingIn) {
                receiver.accept(new Picture(frame.index(), frame.time(), fields.maps, frames, end, lags, earlier));
            }
        }

        @Override
        public String mark() {
            State state = State.saving();
            exchange(state);
            return Base64.getEncoder().encodeToString(state.bytes());
        }

        @Override
        public void resume(String mark) {
            clear();
            exchange(State.restoring(Base64.getDecoder().decode(mark)));
        }

        private void exchange(State state) {
            if (state.exchange(lags) != lags) {
                throw new InvalidInputException("The checkpoint was made with other slices or grids. Put them back,"
                        + " or start afresh with another checkpoint file.");
            }
            for (int at = end - lags; at < end; at++) {
                frames[at] = state.resizable(frames[at]);
            }
            if (exponentials != null) {
                state.exchange(earlier);
            }
        }
    }
}
