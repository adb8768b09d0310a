package org.wavemarch.internal.meshfile;

import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads PLY as text or binary of either byte order. A face property such as "group" gives numbered groups. */
final class PlyReader {
    private static final List<String> AXES = List.of("x", "y", "z");
    private static final Set<String> CORNER_NAMES = Set.of("vertex_indices", "vertex_index");
    private static final Set<String> GROUP_NAMES = Set.of("group", "label", "region", "material_index");

    private final Cursor in;
    private final Faces faces;
    private boolean binary;

    private PlyReader(Cursor in) {
        this.in = in;
        faces = new Faces(in);
    }

    static Faces read(byte[] bytes) {
        PlyReader reader = new PlyReader(Cursor.onText(bytes));
        reader.readHeader().forEach(reader::readElement);
        reader.in.requireEnd();
        return reader.faces;
    }

    private List<Element> readHeader() {
        in.requireLine("ply");
        String word = keyword("ply");
        if (!word.equals("ply")) {
            throw in.unexpected("ply, with which the file starts", word);
        }
        List<Element> elements = new ArrayList<>();
        while (!word.equals("end_header")) {
            in.requireLine("end_header");
            word = keyword("end_header");
            switch (word) {
                case "format" -> readFormat();
                case "element" ->
                    elements.add(new Element(
                            keyword("an element's name"),
                            in.count("elements", in.integer("a count")),
                            new ArrayList<>()));
                case "property" -> {
                    if (elements.isEmpty()) {
                        throw in.unexpected("element", word);
                    }
                    elements.get(elements.size() - 1).properties().add(readProperty());
                }
                case "comment", "obj_info", "end_header" -> in.rest();
                default -> throw in.unexpected("element, property or end_header", word);
            }
        }
        return elements;
    }

    private void readFormat() {
        String format = keyword("the format");
        binary = !format.equals("ascii");
        if (format.equals("binary_big_endian")) {
            in.order(ByteOrder.BIG_ENDIAN);
        } else if (binary && !format.equals("binary_little_endian")) {
            throw in.unexpected("ascii, binary_little_endian or binary_big_endian", format);
        }
    }

    private Property readProperty() {
        String first = keyword("a type");
        Type lengthType = first.equals("list") ? type(keyword("a type")) : null;
        Type type = type(lengthType == null ? first : keyword("a type"));
        return new Property(keyword("a property's name"), type, lengthType);
    }

    private Type type(String name) {
        return switch (name) {
            case "char", "int8" -> Type.INT8;
            case "uchar", "uint8" -> Type.UINT8;
            case "short", "int16" -> Type.INT16;
            case "ushort", "uint16" -> Type.UINT16;
            case "int", "int32" -> Type.INT32;
            case "uint", "uint32" -> Type.UINT32;
            case "float", "float32" -> Type.FLOAT;
            case "double", "float64" -> Type.DOUBLE;
            default -> throw in.unexpected("a type such as float or int", name);
        };
    }

    private String keyword(String expected) {
        return in.word(expected).toLowerCase(Locale.ROOT);
    }

    private void readElement(Element element) {
        boolean vertices = element.name().equals("vertex");
        boolean polygons = element.name().equals("face");
        if (element.name().equals("tristrips") && element.count() > 0) {
            throw in.fault("triangle strips are not supported. Export the mesh with plain faces.");
        }
        if (element.properties().isEmpty()) {
            return;
        }
        for (int left = element.count(); left > 0; left--) {
            if (!binary) {
                in.requireLine("a row of data");
            }
            if (vertices) {
                readVertex(element);
            } else if (polygons) {
                readFace(element);
            } else {
                element.properties().forEach(this::skip);
            }
            if (in.hasWord()) {
                throw in.unexpected("the end of the row", in.rest());
            }
        }
    }

    private void readVertex(Element element) {
        double[] point = new double[3];
        int found = 0;
        for (Property property : element.properties()) {
            int axis = property.lengthType() == null ? AXES.indexOf(property.name()) : -1;
            if (axis < 0) {
                skip(property);
            } else {
                point[axis] = value(property.type(), "a coordinate");
                found |= 1 << axis;
            }
        }
        if (found != 0b111) {
            throw in.damaged("the header does not give the vertices an x, a y and a z");
        }
        faces.addVertex(point[0], point[1], point[2]);
    }

    private void readFace(Element element) {
        int[] corners = {};
        int[] groups = {};
        for (Property property : element.properties()) {
            Type lengthType = property.lengthType();
            if (lengthType != null && CORNER_NAMES.contains(property.name())) {
                corners = new int[faces.cornerCount(whole(lengthType, "the number of a face's corners"))];
                for (int i = 0; i < corners.length; i++) {
                    corners[i] = faces.vertexNumbered(whole(property.type(), "a vertex's number"), 0);
                }
            } else if (lengthType == null && groups.length == 0 && GROUP_NAMES.contains(property.name())) {
                groups = new int[] {(int) whole(property.type(), "a group's number")};
            } else {
                skip(property);
            }
        }
        if (corners.length == 0) {
            throw in.damaged("the header does not give the faces a list vertex_indices");
        }
        faces.addFace(corners, groups);
    }

    private void skip(Property property) {
        Type lengthType = property.lengthType();
        for (int left = lengthType == null ? 1 : in.count("values", whole(lengthType, "a list's length"));
                left > 0;
                left--) {
            if (binary) {
                value(property.type(), "a value");
            } else {
                in.word("a value");
            }
        }
    }

    private long whole(Type type, String expected) {
        double value = value(type, expected);
        if (value != Math.rint(value)) {
            throw in.unexpected(expected, Double.toString(value));
        }
        return (long) value;
    }

    private double value(Type type, String expected) {
        if (!binary) {
            return in.number(expected);
        }
        return switch (type) {
            case INT8 -> in.take(1, expected).get();
            case UINT8 -> Byte.toUnsignedInt(in.take(1, expected).get());
            case INT16 -> in.take(2, expected).getShort();
            case UINT16 -> Short.toUnsignedInt(in.take(2, expected).getShort());
            case INT32 -> in.take(4, expected).getInt();
            case UINT32 -> (double) Integer.toUnsignedLong(in.take(4, expected).getInt());
            case FLOAT -> in.take(4, expected).getFloat();
            case DOUBLE -> in.take(8, expected).getDouble();
        };
    }

    private enum Type {
        INT8,
        UINT8,
        INT16,
        UINT16,
        INT32,
        UINT32,
        FLOAT,
        DOUBLE
    }

    /** A property is a list if it has a type for its length. */
    private record Property(
            String name, Type type, @Nullable Type lengthType) {}

    private record Element(String name, int count, List<Property> properties) {}
}
