package org.wavemarch.internal.response;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.wavemarch.internal.state.SealedFile;
import org.wavemarch.internal.state.State;
import org.wavemarch.stream.Channel;

/**
 * All that a compiled model holds.
 *
 * @param end the length of a run in seconds, or infinity
 * @param taps by output, channel and lag, all equally long; lag 0 is {@code Engine.LEAD} steps before the impulse
 */
public record ResponseSet(
        double step,
        double end,
        double usableHertz,
        int unknowns,
        String fingerprint,
        List<Channel> channels,
        List<String> outputs,
        float[][][] taps) {
    public static final SealedFile FORMAT = new SealedFile("compiled model", "WMRESPON", 1);

    public int length() {
        return taps[0][0].length;
    }

    public void write(Path file) {
        State out = State.saving();
        exchange(out);
        FORMAT.write(file, out);
    }

    public static ResponseSet read(Path file) {
        return new ResponseSet(0, 0, 0, 0, "", List.of(), List.of(), new float[0][][]).exchange(FORMAT.read(file));
    }

    private ResponseSet exchange(State state) {
        boolean blank = state.isRestoring();
        List<Channel> inputs = new ArrayList<>();
        for (int i = 0, count = state.exchange(channels.size()); i < count; i++) {
            Channel channel = blank ? Channel.named("") : channels.get(i);
            inputs.add(new Channel(
                    state.exchange(channel.name()), state.exchange(channel.column()),
                    state.exchange(channel.scale()), state.exchange(channel.highpass())));
        }
        List<String> names = new ArrayList<>();
        List<float[][]> responses = new ArrayList<>();
        for (int i = 0, count = state.exchange(outputs.size()); i < count; i++) {
            names.add(state.exchange(blank ? "" : outputs.get(i)));
            responses.add(new float[inputs.size()][]);
            for (int channel = 0; channel < inputs.size(); channel++) {
                responses.get(i)[channel] = state.resizable(blank ? new float[0] : taps[i][channel]);
            }
        }
        return new ResponseSet(
                state.exchange(step),
                state.exchange(end),
                state.exchange(usableHertz),
                state.exchange(unknowns),
                state.exchange(fingerprint),
                List.copyOf(inputs),
                List.copyOf(names),
                responses.toArray(new float[0][][]));
    }
}
