package org.wavemarch.internal.scene;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.wavemarch.internal.mesh.Elements;
import org.wavemarch.internal.mesh.Vec3;
import org.wavemarch.stream.Channel;

/**
 * A digest of all that a run's saved state depends on, so that a checkpoint is never applied to another problem. The
 * end, the input's column names and the scenario's layout are left out. Checkpoints store it: what goes in, and in
 * which order, must not change for scenes that a release could already state.
 */
public final class Fingerprint {
    private final MessageDigest digest;

    private Fingerprint() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("Every JVM has SHA-256.", impossible);
        }
    }

    public static String of(Scene scene) {
        Fingerprint print = new Fingerprint();
        Elements mesh = scene.border().mesh();
        Double ground = scene.border().ground();
        if (scene.isPlanar()) {
            print.text("2D");
            scene.section().degree().ifPresent(degree -> print.text("degree " + degree));
        }
        print.numbers(mesh.coordinates());
        print.numbers(Arrays.stream(mesh.corners()).asDoubleStream().toArray());
        print.numbers(Arrays.stream(scene.wallOf()).asDoubleStream().toArray());
        print.numbers(scene.border().interior() ? 1 : 0, ground == null ? Double.NaN : ground);
        print.numbers(scene.medium().speed(), scene.medium().density(), scene.step());
        if (scene.medium() instanceof Solid solid) {
            print.numbers(
                    solid.bulk(),
                    solid.bulkRelaxation().p(),
                    solid.bulkRelaxation().q(),
                    solid.shearRelaxation().p(),
                    solid.shearRelaxation().q());
            scene.probes().forEach(probe -> print.text(probe.quantity().name()));
        }
        print.text(scene.scheme().name());
        Timing timing = scene.timing();
        if (!timing.equals(Timing.DEFAULT)) {
            print.text(timing.basis().name() + " " + timing.solver().name() + " " + timing.degree());
            print.numbers(
                    timing.times().stream().mapToDouble(Double::doubleValue).toArray());
            timing.waves().forEach(print::point);
            if (timing.indicator()) {
                print.text("indicator");
            }
        }
        for (Channel channel : scene.channels()) {
            print.text(channel.name());
            print.numbers(channel.scale(), channel.highpass());
        }
        for (Wall wall : scene.walls()) {
            print.text(wall.kind().name());
            print.numbers(wall.impedance());
            print.drives(wall.drives());
        }
        scene.waves().forEach(print::wave);
        for (Probe probe : scene.probes()) {
            print.text(probe.name());
            print.point(probe.point());
            if (probe.quantity().isOfContact()) {
                print.text(probe.quantity().name());
            }
        }
        if (scene.stationary() != null) {
            print.stationary(scene.stationary());
        }
        return HexFormat.of().formatHex(print.digest.digest());
    }

    /** The walls hold its terms, so this adds which part each is in. */
    private void stationary(Stationary problem) {
        numbers(problem.accuracy());
        if (problem instanceof Tone tone) {
            numbers(tone.frequency());
            tone.pressures().forEach(pressure -> numbers(pressure.re().size()));
            for (Tone.Incident source : tone.sources()) {
                point(source.point());
                drives(source.degrees());
                numbers(source.signal().re().size());
                drives(source.signal().terms());
            }
        } else if (problem instanceof Conduction conduction) {
            for (Conduction.Exchange exchange : conduction.exchanges()) {
                numbers(conduction.conductivity(), exchange.inflow().size());
                text(exchange.loss() == null ? "" : exchange.loss().signature());
            }
        }
    }

    private void wave(Wave wave) {
        if (wave instanceof Wave.Plane plane) {
            point(plane.direction());
            point(plane.through());
        } else {
            point(((Wave.Point) wave).at());
        }
        drives(wave.signal());
    }

    private void drives(List<Drive> drives) {
        for (Drive drive : drives) {
            text(
                    drive instanceof Drive.OfChannel channel
                            ? channel.channel() + " " + channel.shape().signature()
                            : ((Drive.OfFormula) drive).formula().signature());
        }
    }

    private void point(Vec3 point) {
        numbers(point.x(), point.y(), point.z());
    }

    /** Rounded to floats, as the last bits of a built-in shape may differ between processors. */
    private void numbers(double... values) {
        ByteBuffer bytes =
                ByteBuffer.allocate(Float.BYTES * (values.length + 1)).putInt(values.length);
        for (double value : values) {
            bytes.putFloat((float) value);
        }
        digest.update(bytes.array());
    }

    private void text(String text) {
        digest.update((text + "\0").getBytes(StandardCharsets.UTF_8));
    }
}
