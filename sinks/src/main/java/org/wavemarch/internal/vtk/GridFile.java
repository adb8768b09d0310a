package org.wavemarch.internal.vtk;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.stream.IntStream;
import org.wavemarch.field.Field;

/** Writes one field's {@code .vtu} files: VTK's unstructured grid, in well-formed XML with base64 arrays. */
public final class GridFile {
    private static final byte LINE = 3;
    private static final byte TRIANGLE = 5;
    private static final byte QUADRILATERAL = 9;
    private static final byte HEXAHEDRON = 12;

    private final Field field;
    private final byte[] head;

    public GridFile(Field field) {
        this.field = field;
        ByteBuffer points = buffer(field.points().length * Double.BYTES);
        points.asDoubleBuffer().put(field.points());
        byte[] types = new byte[field.cellCount()];
        Arrays.fill(types, cellType(field.corners()));
        int[] offsets = IntStream.rangeClosed(1, types.length)
                .map(cell -> cell * field.corners())
                .toArray();
        head = ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                        + "<VTKFile type=\"UnstructuredGrid\" version=\"0.1\" byte_order=\"LittleEndian\">\n"
                        + "<UnstructuredGrid><Piece NumberOfPoints=\"" + field.pointCount() + "\" NumberOfCells=\""
                        + types.length + "\">\n<Points>" + array("Float64", "Points", 3, points) + "</Points>\n<Cells>"
                        + integers("connectivity", field.cells()) + integers("offsets", offsets)
                        + array("UInt8", "types", 1, buffer(types.length).put(types)) + "</Cells>\n<PointData "
                        + (field.components() == 1 ? "Scalars" : "Vectors") + "=\"" + escaped(field.quantity())
                        + "\">")
                .getBytes(UTF_8);
    }

    private static byte cellType(int corners) {
        return switch (corners) {
            case 2 -> LINE;
            case 3 -> TRIANGLE;
            case 4 -> QUADRILATERAL;
            default -> HEXAHEDRON;
        };
    }

    /** Text for an attribute. What XML cannot hold at all becomes the replacement character. */
    public static String escaped(String text) {
        StringBuilder out = new StringBuilder();
        text.codePoints().forEach(code -> {
            if (code < ' ' || code == 0xFFFE || code == 0xFFFF || Character.getType(code) == Character.SURROGATE) {
                out.append('\uFFFD');
            } else if ("&<>\"'".indexOf(code) >= 0) {
                out.append("&#").append(code).append(';');
            } else {
                out.appendCodePoint(code);
            }
        });
        return out.toString();
    }

    /** Room for an array, after its length. */
    private static ByteBuffer buffer(int bytes) {
        return ByteBuffer.allocate(Integer.BYTES + bytes)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(bytes);
    }

    private static String integers(String name, int[] values) {
        ByteBuffer bytes = buffer(values.length * Integer.BYTES);
        bytes.asIntBuffer().put(values);
        return array("Int32", name, 1, bytes);
    }

    @SuppressWarnings("ByteBufferBackingArray") // It comes whole from buffer().
    private static String array(String type, String name, int components, ByteBuffer bytes) {
        return "<DataArray type=\"" + type + "\" Name=\"" + escaped(name) + "\" NumberOfComponents=\"" + components
                + "\" format=\"binary\">" + Base64.getEncoder().encodeToString(bytes.array()) + "</DataArray>\n";
    }

    public void write(Path path, float[] values) throws IOException {
        ByteBuffer bytes = buffer(values.length * Float.BYTES);
        bytes.asFloatBuffer().put(values);
        try (OutputStream out = new BufferedOutputStream(new FileOutputStream(path.toFile()))) {
            out.write(head);
            out.write((array("Float32", field.quantity(), field.components(), bytes)
                            + "</PointData>\n</Piece></UnstructuredGrid>\n</VTKFile>\n")
                    .getBytes(UTF_8));
        }
    }
}
