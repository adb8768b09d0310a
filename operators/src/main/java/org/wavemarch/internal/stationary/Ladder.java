package org.wavemarch.internal.stationary;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.wavemarch.stream.InvalidInputException;

/**
 * Chooses the resolution, and checks it at every event by solving on the level below too. Trial events choose the usual
 * level beforehand. An event that needs more climbs higher, and a level is factored once, when it is first needed. So an
 * answer depends on its own event alone. Thread-safe.
 */
final class Ladder {
    /** Halving h takes an error of order 3 down by this many times what is left. */
    private static final double GAIN = 7;

    private final Method method;
    private final List<Target> targets;
    private final double accuracy;
    private final Map<Integer, Level> levels = new ConcurrentHashMap<>();
    private final int usual;

    private record Level(Method.Rung rung, List<double[]> rows) {}

    /** A solution on one level, with its value at each target. */
    record Solved(int level, Solver solver, Method.Solution solution, List<Complex> values) {}

    /**
     * What an event gives.
     *
     * @param values at the targets, with the incident field
     * @param errors the estimate for each of them
     * @param error the largest estimate, relative to the size of the field
     */
    record Answer(Event event, Solved coarse, Solved fine, List<Complex> values, double[] errors, double error) {}

    Ladder(Method method, List<Target> probes, Survey survey, List<Event> trials, double accuracy) {
        this.method = method;
        this.accuracy = accuracy;
        targets = Stream.concat(probes.stream(), survey.witnesses().stream()).toList();
        int level = depth();
        while (!survey.isSeenBy(level(level - 1).rung)) {
            if (++level == method.levels()) {
                throw new InvalidInputException("boundary: the data have a feature too narrow for the finest"
                        + " resolution, which has "
                        + level(level - 2).rung.solver().nodes().size()
                        + " points on the curve. Widen it, or give it a short part of the curve with \"on\".");
            }
        }
        for (Event trial : trials) {
            try {
                level = climb(trial, level).fine.level;
            } catch (NewtonFailure unphysical) {
                // A channel of 1 may mean nothing to a nonlinear loss. The real events will climb as they need.
            }
        }
        usual = level;
        levels.keySet().removeIf(unused -> unused < usual - depth());
        IntStream.rangeClosed(usual - depth(), usual).forEach(this::level);
    }

    /** The levels below an answer's own that it rests on. */
    private int depth() {
        return method.extrapolates() ? 2 : 1;
    }

    private Level level(int index) {
        return levels.computeIfAbsent(index, unseen -> {
            Method.Rung rung = method.rung(index);
            return new Level(
                    rung,
                    targets.stream()
                            .map(target -> method.row(rung.solver(), target))
                            .toList());
        });
    }

    int unknowns() {
        return level(usual).rung.solver().unknowns();
    }

    long bytes() {
        return levels.values().stream()
                .mapToLong(level -> level.rung.solver().bytes() + 8L * level.rows.size() * level.rows.get(0).length)
                .sum();
    }

    /** The answer on the first level that is accurate enough, or else on the finest. */
    Answer solve(Event event) {
        return climb(event, usual);
    }

    private Answer climb(Event event, int from) {
        List<Solved> solved = new ArrayList<>();
        for (int index = from - depth(); ; index++) {
            Level level = level(index);
            Method.Solution solution = level.rung.solve().apply(event);
            List<Complex> values = level.rows.stream()
                    .map(row -> Solver.product(row, solution.values()))
                    .toList();
            solved.add(0, new Solved(index, level.rung.solver(), solution, values));
            if (index >= from) {
                Answer answer = judge(event, solved);
                // A doubt that the level below shares is none that a finer one would remove.
                double lasting =
                        Math.min(solution.doubt(), solved.get(1).solution.doubt());
                if (answer.error <= accuracy + (lasting > accuracy / 2 ? 2 * lasting : 0)
                        || index + 1 == method.levels()) {
                    return answer;
                }
            }
        }
    }

    /** The solutions come finest first. */
    private Answer judge(Event event, List<Solved> solved) {
        Solved fine = solved.get(0);
        Solved coarse = solved.get(1);
        List<Complex> values = new ArrayList<>();
        double[] errors = new double[targets.size()];
        double size = fine.solution.size();
        double worst = 0;
        for (int i = 0; i < errors.length; i++) {
            Target target = targets.get(i);
            Complex best = best(coarse.values.get(i), fine.values.get(i));
            errors[i] = fine.values.get(i).subtract(coarse.values.get(i)).norm();
            if (method.extrapolates()) {
                // Rough data converge more slowly than h^3, which shows in the extrapolation before this one.
                Complex earlier = best(solved.get(2).values.get(i), coarse.values.get(i));
                errors[i] = Math.max(errors[i] / GAIN, best.subtract(earlier).norm());
            }
            size = Math.max(size, best.norm() / method.unit(target));
            worst = Math.max(worst, errors[i] / method.unit(target));
            values.add(total(event, target, best));
        }
        return new Answer(event, coarse, fine, values, errors, (worst == 0 ? 0 : worst / size) + fine.solution.doubt());
    }

    boolean extrapolates() {
        return method.extrapolates();
    }

    /** The value at a target from those of two levels. */
    Complex best(Complex coarse, Complex fine) {
        return method.extrapolates() ? fine.add(fine.subtract(coarse).divide(GAIN)) : fine;
    }

    /** A far field is that of the rim alone. */
    Complex total(Event event, Target target, Complex added) {
        return target.far() ? added : added.add(method.incident(event, target.x(), target.y()));
    }
}
