package org.wavemarch.internal.lightcone;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.wavemarch.internal.mesh.Mesh;

/** Functions on a mesh: constant on each triangle, or continuous and linear. Each belongs to a site, a triangle or a vertex. */
public final class Space {
    private final Mesh mesh;
    private final boolean linear;
    private final int[] sites;
    private final int[] functionAt;

    /** The functions of the given triangles, or vertices if they are linear, numbered in that order. */
    public Space(Mesh mesh, boolean linear, int[] sites) {
        this.mesh = mesh;
        this.linear = linear;
        this.sites = sites.clone();
        functionAt = new int[linear ? mesh.vertexCount() : mesh.triangleCount()];
        Arrays.fill(functionAt, -1);
        for (int function = 0; function < sites.length; function++) {
            functionAt[sites[function]] = function;
        }
    }

    public static Space constants(Mesh mesh) {
        return new Space(mesh, false, IntStream.range(0, mesh.triangleCount()).toArray());
    }

    public static Space linears(Mesh mesh) {
        return new Space(mesh, true, IntStream.range(0, mesh.vertexCount()).toArray());
    }

    /** The functions whose sites pass a test, in the same order. */
    public Space where(IntPredicate site) {
        return new Space(mesh, linear, Arrays.stream(sites).filter(site).toArray());
    }

    public Mesh mesh() {
        return mesh;
    }

    public int size() {
        return sites.length;
    }

    public boolean isLinear() {
        return linear;
    }

    /** The shapes on one triangle: 1, or one for each corner. */
    public int shapes() {
        return linear ? 3 : 1;
    }

    /** The function that a triangle's shape is part of, or -1. */
    public int function(int triangle, int shape) {
        return functionAt[linear ? mesh.corner(triangle, shape) : triangle];
    }

    public int site(int function) {
        return sites[function];
    }

    /** The function of a site, or -1. */
    public int functionAt(int site) {
        return functionAt[site];
    }

    /** Whether any function lives on a triangle. */
    public boolean touches(int triangle) {
        return function(triangle, 0) >= 0 || function(triangle, 1) >= 0 || function(triangle, 2) >= 0;
    }
}
