package org.wavemarch.monitor;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wavemarch.internal.levelfilter.Band;
import org.wavemarch.stream.Channel;
import org.wavemarch.stream.InvalidInputException;
import org.wavemarch.stream.Model;
import org.wavemarch.stream.Reading;
import reactor.core.publisher.Flux;

/**
 * Levels, alarms and decimation for a stream of readings. Immutable: each subscription has a state of its own.
 *
 * <pre>{@code
 * Monitor monitor = Monitor.of(model)
 *         .with(Level.spl("LAF", "mic").weighted(Weighting.A))
 *         .with(Alarm.above("loud", "LAF", 85).withHysteresis(3).withHold(2));
 * Flux<Reading> levels = readings.transform(monitor.levels());
 * }</pre>
 *
 * <p>The results are readings too, so any sink takes them. After a gap in time the filters start from rest, as the run
 * does, and means count only the steps that exist.
 */
public final class Monitor {
    private static final double DEFAULT_INTERVAL = 0.1;
    private static final int MOST_INTERVALS_IN_WINDOW = 100_000;
    private static final int LARGEST_FACTOR = 100_000;

    final List<String> probes;
    final double step;
    private final List<Channel> channels;
    private final double usableHertz;

    // These change only in a fresh copy.
    final List<Meter.Plan> levels = new ArrayList<>();
    final List<AlarmBoard.Plan> alarms = new ArrayList<>();
    long stepsPerRow;
    int factor = 1;
    private List<String> units = List.of();

    private Monitor(List<String> probes, List<Channel> channels, double step, double usableHertz) {
        this.probes = List.copyOf(probes);
        this.channels = List.copyOf(channels);
        this.step = step;
        this.usableHertz = usableHertz;
        stepsPerRow = Math.max(1, Math.round(DEFAULT_INTERVAL / step));
    }

    /** A monitor of a model's readings, as yet without levels or alarms. */
    public static Monitor of(Model model) {
        if (!model.stepTimes().isEmpty()) {
            throw new InvalidInputException(
                    "Levels, alarms and decimation need equal steps, and the model's are uneven.");
        }
        return of(model.probeNames(), model.channels(), model.step(), model.usableHertz());
    }

    /** A monitor of any readings that have these names, come {@code step} seconds apart, and are right up to a frequency. */
    public static Monitor of(List<String> names, List<Channel> channels, double step, double usableHertz) {
        if (!(step > 0 && Double.isFinite(step) && usableHertz > 0)) {
            throw new InvalidInputException("A monitor needs a positive step and usable band.");
        }
        return new Monitor(names, channels, step, usableHertz);
    }

    /** This monitor with a row of levels every so often, rounded to whole steps. The default is 0.1 s. */
    public Monitor every(double seconds) {
        if (!(seconds > 0 && Double.isFinite(seconds))) {
            throw new InvalidInputException("levels.every: give a positive number of seconds.");
        }
        Monitor copy = copy();
        copy.stepsPerRow = Math.max(1, Math.round(seconds / step));
        copy.levels.forEach(copy::requireRoom);
        return copy;
    }

    /** This monitor, knowing the unit of each value of a reading, such as "m/s". It then refuses a level that does not fit. */
    public Monitor withUnits(List<String> units) {
        if (units.size() != probes.size()) {
            throw new InvalidInputException("A monitor of " + probes + " needs a unit for each, not " + units + ".");
        }
        Monitor copy = copy();
        copy.units = List.copyOf(units);
        copy.levels.forEach(copy::requireFittingUnit);
        return copy;
    }

    private void requireFittingUnit(Meter.Plan plan) {
        if (units.isEmpty()) {
            return;
        }
        Level level = plan.level();
        String unit = units.get(plan.sources()[0]);
        String probe = "\"" + level.probe + "\" is in " + unit;
        level.require(
                level.kind != Level.Kind.PPV || unit.equals("m/s"),
                "of",
                "ppv needs a velocity, but " + probe + ". Use a probe in a solid with \"quantity\": \"velocity\".");
        level.require(
                !level.kind.inDecibels() || level.hasReference || unit.equals("Pa"),
                "reference",
                probe + ", so 0 dB is not 20 µPa. Give its value, such as 1e-9 for m/s or 1e-6 for m/s².");
    }

    /** This monitor with one more level. */
    public Monitor with(Level level) {
        int[] sources = components(level.probe);
        level.require(
                sources.length > 0, "of", "there is no probe \"" + level.probe + "\". Use one of " + probes + ".");
        Meter.Plan plan = new Meter.Plan(level, sources, level.kind.hasBands() ? bands(level) : List.of());
        requireRoom(plan);
        requireFittingUnit(plan);
        Set<String> taken = new HashSet<>(levelNames());
        for (String name : plan.names()) {
            if (level.name.isBlank() || name.equals("t") || components(name).length > 0 || !taken.add(name)) {
                throw new InvalidInputException("levels." + level.name
                        + ": a level needs a name that is not \"t\", a probe's or another level's. Rename it.");
            }
        }
        Monitor copy = copy();
        copy.levels.add(plan);
        return copy;
    }

    private List<Band> bands(Level level) {
        double limit = Math.min(usableHertz, 0.4 / step);
        double from = level.from > 0 ? level.from : Math.min(20, Math.min(limit, level.to) / 32);
        int thirds = level.kind == Level.Kind.OCTAVES ? 3 : 1;
        List<Band> bands = Band.between(from, level.to, limit, thirds);
        String band = String.format(Locale.ROOT, "the usable band, which ends at %.4g Hz.", limit);
        level.require(!bands.isEmpty(), "from", "no band of this range lies within " + band + " Widen the range.");
        level.require(
                Double.isInfinite(level.to) || bands.equals(Band.between(from, level.to, Double.MAX_VALUE, thirds)),
                "to",
                "the highest band reaches beyond " + band + " Leave it out, or refine the mesh and the step.");
        return bands;
    }

    private void requireRoom(Meter.Plan plan) {
        plan.level()
                .require(
                        plan.rows(interval()) <= MOST_INTERVALS_IN_WINDOW,
                        "over",
                        "a window holds at most " + MOST_INTERVALS_IN_WINDOW
                                + " intervals. Shorten it, or lengthen levels.every.");
    }

    /** This monitor with one more alarm. Add a level before an alarm on it. */
    public Monitor with(Alarm alarm) {
        alarm.require(
                !alarm.name().isBlank()
                        && !alarm.name().equals("t")
                        && !alarmNames().contains(alarm.name()),
                "",
                "an alarm needs a name that is not \"t\" or another alarm's. Rename it.");
        Monitor copy = copy();
        copy.alarms.add(alarm.watchesSilence() ? planSilence(alarm) : planThreshold(alarm));
        return copy;
    }

    private AlarmBoard.Plan planSilence(Alarm alarm) {
        List<String> names = channels.stream().map(Channel::name).toList();
        alarm.require(
                alarm.subject.isEmpty() || names.contains(alarm.subject),
                ".on",
                "there is no channel \"" + alarm.subject + "\". Use one of " + names + ".");
        return new AlarmBoard.Plan(
                alarm,
                IntStream.range(0, names.size())
                        .filter(i -> alarm.subject.isEmpty() || names.get(i).equals(alarm.subject))
                        .toArray(),
                false);
    }

    private AlarmBoard.Plan planThreshold(Alarm alarm) {
        int level = levelNames().indexOf(alarm.subject);
        int[] sources = level < 0 ? components(alarm.subject) : new int[] {level};
        alarm.require(
                sources.length > 0,
                ".on",
                "there is no probe or level \"" + alarm.subject + "\". Use one of "
                        + Stream.concat(probes.stream(), levelNames().stream()).toList() + ".");
        double lowest = alarm.limit - (alarm.kind == Alarm.Kind.ABOVE ? alarm.hysteresis : 0);
        alarm.require(
                lowest > 0 || (level >= 0 && inDecibels(alarm.subject)),
                "",
                "it compares a magnitude, which is never negative. Give a threshold above 0 and above the hysteresis.");
        return new AlarmBoard.Plan(alarm, sources, level >= 0);
    }

    private int[] components(String probe) {
        return probes.contains(probe)
                ? new int[] {probes.indexOf(probe)}
                : Stream.of(".x", ".y", ".z")
                        .mapToInt(axis -> probes.indexOf(probe + axis))
                        .filter(index -> index >= 0)
                        .toArray();
    }

    /** This monitor with {@link #rows()} at every nth step. */
    public Monitor decimating(int factor) {
        if (factor < 1 || factor > LARGEST_FACTOR) {
            throw new InvalidInputException(
                    "Decimation takes a whole number from 1 to " + LARGEST_FACTOR + ", not " + factor + ".");
        }
        Monitor copy = copy();
        copy.factor = factor;
        return copy;
    }

    /** The seconds between two rows of levels. */
    public double interval() {
        return (double) stepsPerRow * step;
    }

    /** The names of the values in a row of levels. */
    public List<String> levelNames() {
        return levels.stream().flatMap(plan -> plan.names().stream()).toList();
    }

    /** Whether one of the {@link #levelNames()} is in dB, rather than in its probe's unit. */
    public boolean inDecibels(String levelName) {
        return levels.stream()
                .anyMatch(plan -> plan.level().kind.inDecibels() && plan.names().contains(levelName));
    }

    /** The place in a reading of the probe that one of the {@link #levelNames()} measures, or of its first component. */
    public int probeOf(String levelName) {
        return levels.stream()
                .filter(plan -> plan.names().contains(levelName))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        "There is no level \"" + levelName + "\". Use one of " + levelNames() + "."))
                .sources()[0];
    }

    /** The names of the values in an event. */
    public List<String> alarmNames() {
        return alarms().stream().map(Alarm::name).toList();
    }

    /** The alarms, in order. */
    public List<Alarm> alarms() {
        return alarms.stream().map(AlarmBoard.Plan::alarm).toList();
    }

    /** The readings, decimated without aliasing or delay. A row waits for the readings of the next 14 rows. */
    public Function<Flux<Reading>, Flux<Reading>> rows() {
        Monitor plain = new Monitor(probes, channels, step, usableHertz).decimating(factor);
        return readings -> Operators.over(readings, out -> plain.start(out, unused -> {}, unused -> {}), false);
    }

    /** A row of levels at the end of each interval. Before a gap and at the end there is one for the part that exists. */
    public Function<Flux<Reading>, Flux<Reading>> levels() {
        return readings -> Operators.over(readings, out -> decimating(1).start(unused -> {}, out, unused -> {}), false);
    }

    /**
     * An event whenever an alarm rises or clears, with 1 for each alarm that is raised and 0 for the others. This
     * operator sees no samples, so silence is the absence of readings; to watch one channel, use {@link #start}.
     */
    public Function<Flux<Reading>, Flux<Reading>> events() {
        alarms().forEach(alarm -> alarm.require(
                !alarm.watchesSilence() || alarm.subject.isEmpty(),
                ".on",
                "readings do not tell which channel is silent. Use start(), and give the samples to Watch.hear()."));
        boolean listening = alarms().stream().anyMatch(Alarm::watchesSilence);
        return readings ->
                Operators.over(readings, out -> decimating(1).start(unused -> {}, unused -> {}, out), listening);
    }

    /** A run that gives what {@link #rows()}, {@link #levels()} and {@link #events()} do, to three receivers. */
    public Watch start(Consumer<Reading> rows, Consumer<Reading> levels, Consumer<Reading> events) {
        return new Watch(this, rows, levels, events);
    }

    String signature() {
        return step + " " + stepsPerRow + " " + factor + levelNames()
                + levels.stream().map(plan -> plan.level().signature()).toList()
                + alarms().stream().map(Alarm::signature).toList();
    }

    private Monitor copy() {
        Monitor copy = new Monitor(probes, channels, step, usableHertz);
        copy.levels.addAll(levels);
        copy.alarms.addAll(alarms);
        copy.stepsPerRow = stepsPerRow;
        copy.factor = factor;
        copy.units = units;
        return copy;
    }
}
