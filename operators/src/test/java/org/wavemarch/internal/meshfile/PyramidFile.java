package org.wavemarch.internal.meshfile;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A pyramid on a square of side 2, 1.5 high, in every format. Where a format has groups, one holds the base. */
enum PyramidFile {
    GMSH2_TEXT("msh", "base", """
            $MeshFormat
            2.2 0 8
            $EndMeshFormat
            $PhysicalNames
            2
            2 7 "base"
            3 7 "air"
            $EndPhysicalNames
            $Nodes
            5
            1 0 0 0
            2 2 0 0
            3 2 2 0
            4 0 2 0
            5000000 1 1 1.5
            $EndNodes
            $Elements
            8
            1 15 2 0 1 1
            2 1 2 0 1 1 2
            3 3 2 7 1 1 4 3 2
            4 2 2 8 2 1 2 5000000
            5 2 2 8 2 2 3 5000000
            6 2 2 8 2 3 4 5000000
            7 2 0 4 1 5000000
            8 7 2 7 1 1 2 3 4 5000000
            $EndElements
            $NodeData
            anything
            $EndNodeData
            """),
    GMSH4_TEXT("msh", "base", """
            $MeshFormat
            4.1 0 8
            $EndMeshFormat
            $PhysicalNames
            1
            2 7 "base"
            $EndPhysicalNames
            $Entities
            1 0 2 0
            1 1 1 1.5 0
            1 0 0 0 2 2 0 2 7 9 0
            2 0 0 0 2 2 1.5 1 9 1 -3
            $EndEntities
            $Nodes
            2 5 1 5
            0 1 0 1
            5
            1 1 1.5
            2 1 1 4
            1
            2
            3
            4
            0 0 0 0 0
            2 0 0 1 0
            2 2 0 1 1
            0 2 0 0 1
            $EndNodes
            $Elements
            2 5 1 5
            2 1 3 1
            1 1 4 3 2
            2 2 2 4
            2 1 2 5
            3 2 3 5
            4 3 4 5
            5 4 1 5
            $EndElements
            """),
    GMSH2_BINARY(
            "msh",
            "7",
            binary(
                    ByteOrder.BIG_ENDIAN,
                    "$MeshFormat\n2.2 1 8\n",
                    1,
                    "\n$EndMeshFormat\n$Nodes\n5\n",
                    1,
                    new double[] {0, 0, 0},
                    2,
                    new double[] {2, 0, 0},
                    3,
                    new double[] {2, 2, 0},
                    4,
                    new double[] {0, 2, 0},
                    5,
                    new double[] {1, 1, 1.5},
                    "\n$EndNodes\n$Elements\n5\n",
                    new int[] {3, 1, 2, 1, 7, 1, 1, 4, 3, 2},
                    new int[] {2, 4, 0, 2, 1, 2, 5, 3, 2, 3, 5, 4, 3, 4, 5, 5, 4, 1, 5},
                    "\n$EndElements\n")),
    GMSH4_BINARY(
            "msh",
            "7",
            binary(
                    ByteOrder.LITTLE_ENDIAN,
                    "$MeshFormat\n4.1 1 8\n",
                    1,
                    "\n$EndMeshFormat\n$Entities\n",
                    new long[] {0, 0, 1, 0},
                    1,
                    new double[6],
                    1L,
                    7,
                    0L,
                    "\n$EndEntities\n$Nodes\n",
                    new long[] {1, 5, 1, 5},
                    new int[] {2, 1, 0},
                    new long[] {5, 1, 2, 3, 4, 5},
                    new double[] {0, 0, 0, 2, 0, 0, 2, 2, 0, 0, 2, 0, 1, 1, 1.5},
                    "\n$EndNodes\n$Elements\n",
                    new long[] {2, 5, 1, 5},
                    new int[] {2, 1, 3},
                    new long[] {1, 1, 1, 4, 3, 2},
                    new int[] {2, 2, 2},
                    new long[] {4, 2, 1, 2, 5, 3, 2, 3, 5, 4, 3, 4, 5, 5, 4, 1, 5},
                    "\n$EndElements\n")),
    STL_TEXT(
            "STL",
            "the base",
            "solid the base\n" + facet("0 0 0", "0 2 0", "2 2 0") + facet("0 0 0", "2 2 0", "2 0 0")
                    + "endsolid the base\nSOLID\n" + facet("0 0 0", "2 0 0", "1 1 1.5")
                    + facet("2 0 0", "2 2 0", "1 1 1.5") + facet("2 2 0", "0 2 0", "1 1 1.5")
                    + facet("0 2 0", "0 0 0", "1 1 15E-1") + "END SOLID\n"),
    STL_BINARY(
            "stl",
            "",
            binary(
                    ByteOrder.LITTLE_ENDIAN,
                    "solid" + " ".repeat(75),
                    6,
                    facet(0, 0, 0, 0, 2, 0, 2, 2, 0),
                    facet(0, 0, 0, 2, 2, 0, 2, 0, 0),
                    facet(0, 0, 0, 2, 0, 0, 1, 1, 1.5f),
                    facet(2, 0, 0, 2, 2, 0, 1, 1, 1.5f),
                    facet(2, 2, 0, 0, 2, 0, 1, 1, 1.5f),
                    facet(0, 2, 0, 0, 0, 0, 1, 1, 1.5f))),
    PLY_TEXT("ply", "7", plyHeader("ascii") + """
            0 0 0 nan
            2 0 0 0
            2 2 0 0
            0 2 0 0
            1 1 1.5 0
            4 0 3 2 1 7
            3 0 1 4 8
            3 1 2 4 8
            3 2 3 4 8
            3 3 0 4 8
            2 0 1
            """),
    PLY_LITTLE("ply", "7", binaryPly(ByteOrder.LITTLE_ENDIAN, "binary_little_endian")),
    PLY_BIG("ply", "7", binaryPly(ByteOrder.BIG_ENDIAN, "binary_big_endian")),
    OBJ("obj", "base", """
            # a pyramid
            mtllib absent.mtl
            o pyramid
            v 0 0 0
            v 2 0 0 1
            v 2 2 0
            v 0 2 0 # a corner
            vn 0 0 -1
            g base
            f 1//1 4//1 \\
              -2//1 2//1
            v 1 1 1.5
            g roof
            usemtl Material #25
            f 1/1/1 2/1/1 -1/1/1
            f 2 3 5
            f 3 4 5
            f 4 1 5 5
            """),
    OFF("off", "", """
            OFF
            # a pyramid
            5 5 8
            0 0 0
            2 0 0
            2 2 0
            0 2 0
            1 1 1.5
            4 0 3 2 1 0.5 0.5 0.5
            3 0 1 4
            3 1 2 4
            3 2 3 4
            3 3 0 4
            """);

    private final String extension;
    private final String baseGroup;

    /** One character for each byte. */
    private final String content;

    PyramidFile(String extension, String baseGroup, String content) {
        this.extension = extension;
        this.baseGroup = baseGroup;
        this.content = content;
    }

    String fileName() {
        return "pyramid." + extension;
    }

    String baseGroup() {
        return baseGroup;
    }

    String content() {
        return content;
    }

    byte[] bytes() {
        return content.getBytes(StandardCharsets.ISO_8859_1);
    }

    private static String facet(String a, String b, String c) {
        return "facet normal nan nan nan\nouter loop\nvertex " + a + "\nvertex " + b + "\nvertex " + c
                + "\nendloop\nendfacet\n";
    }

    private static String facet(float... corners) {
        return binary(ByteOrder.LITTLE_ENDIAN, new float[3], corners, "\0\0");
    }

    private static String plyHeader(String format) {
        return """
                ply
                format %s 1.0
                comment a pyramid
                element vertex 5
                property float x
                property float y
                property float z
                property float quality
                element face 5
                property list uchar int vertex_indices
                property int group
                element path 1
                property list uchar int stops
                end_header
                """.formatted(format);
    }

    private static String binaryPly(ByteOrder order, String format) {
        return binary(
                order,
                plyHeader(format),
                new float[] {0, 0, 0, 0, 2, 0, 0, 0, 2, 2, 0, 0, 0, 2, 0, 0, 1, 1, 1.5f, 0},
                "\4",
                new int[] {0, 3, 2, 1, 7},
                "\3",
                new int[] {0, 1, 4, 8},
                "\3",
                new int[] {1, 2, 4, 8},
                "\3",
                new int[] {2, 3, 4, 8},
                "\3",
                new int[] {3, 0, 4, 8},
                "\2",
                new int[] {0, 1});
    }

    private static String binary(ByteOrder order, Object... parts) {
        ByteBuffer out = ByteBuffer.allocate(4096).order(order);
        for (Object part : parts) {
            if (part instanceof String characters) {
                out.put(characters.getBytes(StandardCharsets.ISO_8859_1));
            } else if (part instanceof Integer value) {
                out.putInt(value);
            } else if (part instanceof Long value) {
                out.putLong(value);
            } else if (part instanceof int[] values) {
                Arrays.stream(values).forEach(out::putInt);
            } else if (part instanceof long[] values) {
                Arrays.stream(values).forEach(out::putLong);
            } else if (part instanceof double[] values) {
                Arrays.stream(values).forEach(out::putDouble);
            } else {
                for (float value : (float[]) part) {
                    out.putFloat(value);
                }
            }
        }
        byte[] written = new byte[out.flip().remaining()];
        out.get(written);
        return new String(written, StandardCharsets.ISO_8859_1);
    }
}
