package org.wavemarch.internal.multipole;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.wavemarch.internal.kernel.Parallel;

/**
 * From a cell's moments to a far cell's local values (M2L), as products of spectra.
 *
 * <p>Takahashi interpolates the ramp (t - r)+ / r, applies it to second differences, and carries its linear tail in
 * two running sums. Here the differences are taken of the kernel instead, so the tail cancels before any sum is made.
 * What is left is a delay by r, interpolated between the instants. It ends, so an offset has nothing to drift in.
 *
 * <p>One table serves all levels, and all 48 offsets that a cube's symmetries make of one.
 */
final class Interactions {
    private final Nodes nodes;
    private final Transform transform;
    private final Map<Cell, Interaction> byOffset = new HashMap<>();

    /**
     * The kernel of an offset.
     *
     * @param spectra of the plain offset, by lag from the first, then frequency in time, as cubes of complex numbers
     * @param places for each place in this offset's cube, that in the plain one's
     */
    private record Interaction(int firstLag, float[][][] spectra, int[] places) {}

    Interactions(Nodes nodes, Transform transform, Set<Cell> offsets) {
        this.nodes = nodes;
        this.transform = transform;
        List<Cell> plain = offsets.stream().map(Interactions::plain).distinct().toList();
        float[][][][] spectra = new float[plain.size()][][][];
        Parallel.forEach(spectra.length, i -> spectra[i] = spectra(plain.get(i)));
        Map<List<Integer>, int[]> symmetries = new HashMap<>();
        for (Cell offset : offsets) {
            byOffset.put(
                    offset,
                    new Interaction(
                            nodes.firstLag(offset),
                            spectra[plain.indexOf(plain(offset))],
                            symmetries.computeIfAbsent(symmetry(offset), this::places)));
        }
    }

    static long bytes(Nodes nodes, Set<Cell> offsets) {
        return offsets.stream()
                        .map(Interactions::plain)
                        .distinct()
                        .mapToLong(offset -> nodes.lastLag(offset) - nodes.firstLag(offset) + 1)
                        .sum()
                * Transform.bytes(nodes);
    }

    /** The axes that make an offset positive and ascending. One that is to be reversed is given as its complement. */
    private static List<Integer> symmetry(Cell offset) {
        return IntStream.range(0, 3)
                .boxed()
                .sorted(Comparator.comparingInt(axis -> Math.abs(offset.along(axis))))
                .map(axis -> offset.along(axis) < 0 ? ~axis : axis)
                .toList();
    }

    private static Cell turned(List<Integer> symmetry, Cell cell) {
        int[] parts = new int[3];
        Arrays.setAll(parts, i -> symmetry.get(i) < 0 ? -cell.along(~symmetry.get(i)) : cell.along(symmetry.get(i)));
        return new Cell(parts[0], parts[1], parts[2]);
    }

    private static Cell plain(Cell offset) {
        return turned(symmetry(offset), offset);
    }

    private int[] places(List<Integer> symmetry) {
        int side = transform.side;
        return IntStream.range(0, transform.volume())
                .mapToObj(at -> turned(symmetry, new Cell(at / (side * side), at / side % side, at % side)))
                .mapToInt(cell -> 2 * transform.place(cell.x(), cell.y(), cell.z()))
                .toArray();
    }

    private float[][][] spectra(Cell offset) {
        int instants = nodes.instants();
        int firstLag = nodes.firstLag(offset);
        int lags = nodes.lastLag(offset) - firstLag + 1;
        // By ticks from one interval before the first lag, then place.
        float[][] kernel = new float[(lags + 1) * instants][transform.volume()];
        int reach = nodes.order() - 1;
        for (int x = -reach; x <= reach; x++) {
            for (int y = -reach; y <= reach; y++) {
                for (int z = -reach; z <= reach; z++) {
                    double distance = nodes.distance(offset, x, y, z);
                    Stencil delay = nodes.delay(distance);
                    for (int i = 0; i < delay.size(); i++) {
                        kernel[delay.first() + i + (2 - firstLag) * instants][transform.place(x, y, z)] =
                                (float) (delay.values()[i] / (4 * Math.PI * distance));
                    }
                }
            }
        }
        float[][][] spectra = new float[lags][instants][];
        for (int lag = 0; lag < lags; lag++) {
            for (int frequency = 0; frequency < instants; frequency++) {
                spectra[lag][frequency] = spectrum(kernel, (lag + 1) * instants, frequency);
            }
        }
        return spectra;
    }

    /** Of the ticks that lie less than an interval from the middle one. */
    private float[] spectrum(float[][] kernel, int middle, int frequency) {
        float[] cube = new float[2 * transform.volume()];
        for (int shift = 1 - nodes.instants(); shift < nodes.instants(); shift++) {
            float cosine = (float) (transform.scale(frequency) * Math.cos(transform.angle(frequency, shift)));
            float sine = (float) (transform.scale(frequency) * Math.sin(transform.angle(frequency, shift)));
            float[] values = kernel[middle + shift];
            for (int place = 0; place < values.length; place++) {
                cube[2 * place] += cosine * values[place];
                cube[2 * place + 1] += sine * values[place];
            }
        }
        transform.inSpace(cube, transform.side);
        return cube;
    }

    /**
     * Sets one part of the spectrum of each of a level's targets, for leaves; a coarser level's are smaller by its scale.
     *
     * @param sources by lag less one, then cell
     */
    void multiply(Octree.Level level, int part, float[][][][][] sources, float[][][][] targets) {
        for (float[][][] target : targets) {
            Arrays.fill(target[part][0], 0);
            Arrays.fill(target[part][1], 0);
        }
        int size = transform.volume() / Transform.SLABS;
        int from = part % Transform.SLABS * size;
        float[][] kernel = new float[2][size];
        level.far().forEach((offset, pairs) -> {
            Interaction interaction = Objects.requireNonNull(byOffset.get(offset));
            for (int lag = 0; lag < interaction.spectra.length; lag++) {
                gather(
                        interaction.spectra[lag][part / Transform.SLABS],
                        interaction.places,
                        from,
                        kernel[0],
                        kernel[1]);
                float[][][][] past = sources[interaction.firstLag + lag - 1];
                for (Octree.Pair pair : pairs) {
                    Floats.addProducts(kernel, past[pair.source()][part], targets[pair.target()][part]);
                }
            }
        });
    }

    private static void gather(float[] cube, int[] places, int from, float[] real, float[] imaginary) {
        for (int i = 0; i < real.length; i++) {
            int at = places[from + i];
            real[i] = cube[at];
            imaginary[i] = cube[at + 1];
        }
    }
}
