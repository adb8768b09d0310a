package org.wavemarch.internal.multipole;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The cells that hold targets or sources. Each pair of far leaves meets once, on the coarsest level where it is far. */
public final class Octree {
    /** Offsets that share a kernel then follow one another, while it is in the cache. */
    private static final Comparator<Cell> BY_LENGTH = Comparator.<Cell>comparingInt(
                    cell -> cell.x() * cell.x() + cell.y() * cell.y() + cell.z() * cell.z())
            .thenComparingInt(Cell::x)
            .thenComparingInt(Cell::y)
            .thenComparingInt(Cell::z);

    final Grid grid;

    /** From the leaves up to the last level with a far pair. Empty if there is none. */
    final List<Level> levels = new ArrayList<>();

    /** Places in a level's lists. */
    record Pair(int target, int source) {}

    /** The cells of one side of a level, each with the place of its parent. */
    record Cells(List<Cell> cells, int[] parents) {
        int count() {
            return cells.size();
        }

        List<Integer> childrenOf(int parent) {
            return IntStream.range(0, count())
                    .filter(child -> parents[child] == parent)
                    .boxed()
                    .toList();
        }
    }

    /** The far pairs go by their offset, the target less the source. */
    record Level(Cells targets, Cells sources, Map<Cell, List<Pair>> far) {}

    public Octree(Grid grid, Collection<Cell> targetLeaves, Collection<Cell> sourceLeaves) {
        this.grid = grid;
        List<Cells> targets = ancestors(targetLeaves);
        List<Cells> sources = ancestors(sourceLeaves);
        List<Pair> near = List.of(new Pair(0, 0));
        for (int height = grid.depth() - 1; height >= 0; height--) {
            Level level = new Level(targets.get(height), sources.get(height), new TreeMap<>(BY_LENGTH));
            near = split(near, level);
            if (!levels.isEmpty() || !level.far().isEmpty()) {
                levels.add(0, level);
            }
        }
    }

    private List<Cells> ancestors(Collection<Cell> leaves) {
        List<Cells> all = new ArrayList<>();
        List<Cell> cells = leaves.stream().distinct().toList();
        for (int height = 0; height < grid.depth(); height++) {
            Map<Cell, Integer> places = new LinkedHashMap<>();
            int[] parents = new int[cells.size()];
            for (int i = 0; i < parents.length; i++) {
                parents[i] = places.computeIfAbsent(cells.get(i).parent(), cell -> places.size());
            }
            all.add(new Cells(cells, parents));
            cells = List.copyOf(places.keySet());
        }
        return all;
    }

    /** Files the far children of near parents in their level, and returns the rest. */
    private List<Pair> split(List<Pair> parents, Level level) {
        Map<Integer, List<Integer>> targets = new HashMap<>();
        Map<Integer, List<Integer>> sources = new HashMap<>();
        List<Pair> near = new ArrayList<>();
        for (Pair parent : parents) {
            for (int target : targets.computeIfAbsent(parent.target(), level.targets()::childrenOf)) {
                for (int source : sources.computeIfAbsent(parent.source(), level.sources()::childrenOf)) {
                    Cell offset = level.targets()
                            .cells()
                            .get(target)
                            .minus(level.sources().cells().get(source));
                    (grid.isFar(offset) ? level.far().computeIfAbsent(offset, cell -> new ArrayList<>()) : near)
                            .add(new Pair(target, source));
                }
            }
        }
        return near;
    }

    public boolean hasFarPairs() {
        return !levels.isEmpty();
    }

    /** Those of all far pairs. */
    Set<Cell> offsets() {
        return levels.stream().flatMap(level -> level.far().keySet().stream()).collect(Collectors.toSet());
    }
}
