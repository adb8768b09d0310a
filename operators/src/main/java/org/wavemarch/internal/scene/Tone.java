package org.wavemarch.internal.scene;

import java.util.List;
import java.util.stream.Stream;
import org.wavemarch.internal.mesh.Vec3;

/**
 * Sound of one frequency, with the pressure given on the whole curve. An amplitude P stands for Re(P exp(-i omega t)).
 *
 * @param frequency in hertz
 * @param speed of sound, in m/s
 * @param pressures by condition
 */
public record Tone(double frequency, double speed, List<Phasor> pressures, List<Incident> sources, double accuracy)
        implements Stationary {
    /** A complex value, as the terms of each part. */
    public record Phasor(List<Drive> re, List<Drive> im) {
        public List<Drive> terms() {
            return Stream.concat(re.stream(), im.stream()).toList();
        }
    }

    /**
     * An incident wave.
     *
     * @param point where a line source is, or where a plane wave has the amplitude of its signal
     * @param degrees the direction in which a plane wave travels, anticlockwise from x
     */
    public record Incident(boolean plane, Vec3 point, List<Drive> degrees, Phasor signal) {}

    public double wavenumber() {
        return 2 * Math.PI * frequency / speed;
    }

    @Override
    public List<Drive> drives(int wall) {
        return pressures.get(wall).terms();
    }
}
