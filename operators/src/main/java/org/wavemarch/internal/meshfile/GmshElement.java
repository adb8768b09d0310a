package org.wavemarch.internal.meshfile;

import org.jspecify.annotations.Nullable;

/**
 * A type of Gmsh element.
 *
 * @param pieces the flat faces that stand for it, as positions among its nodes; none unless it is a surface element
 */
record GmshElement(int dimension, int nodes, int[]... pieces) {
    static @Nullable GmshElement of(int code) {
        return switch (code) {
            case 2 -> surface(3, new int[][] {{0, 1, 2}});
            case 3 -> surface(4, new int[][] {{0, 1, 2, 3}});
            case 9 -> surface(6, new int[][] {{0, 3, 5}, {3, 1, 4}, {5, 4, 2}, {3, 4, 5}});
            case 10 -> surface(9, new int[][] {{0, 4, 8, 7}, {4, 1, 5, 8}, {8, 5, 2, 6}, {7, 8, 6, 3}});
            case 16 -> surface(8, new int[][] {{0, 4, 7}, {4, 1, 5}, {5, 2, 6}, {6, 3, 7}, {4, 5, 6, 7}});
            case 15 -> new GmshElement(0, 1);
            case 1 -> new GmshElement(1, 2);
            case 8 -> new GmshElement(1, 3);
            case 4 -> new GmshElement(3, 4);
            case 5 -> new GmshElement(3, 8);
            case 6 -> new GmshElement(3, 6);
            case 7 -> new GmshElement(3, 5);
            case 11 -> new GmshElement(3, 10);
            case 12 -> new GmshElement(3, 27);
            case 13 -> new GmshElement(3, 18);
            case 14 -> new GmshElement(3, 14);
            case 17 -> new GmshElement(3, 20);
            case 18 -> new GmshElement(3, 15);
            case 19 -> new GmshElement(3, 13);
            default -> null;
        };
    }

    private static GmshElement surface(int nodes, int[][] pieces) {
        return new GmshElement(2, nodes, pieces);
    }
}
