package org.wavemarch.internal.meshfile;

import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wavemarch.internal.mesh.IntList;

/** Reads Gmsh's formats 2.2 and 4.1, as text or binary. Groups are the physical surfaces, or in 2D the physical curves. */
final class GmshReader {
    private static final int[] NO_GROUPS = {};

    private final Cursor in;
    private final Faces faces;

    /** By an entity's dimension and tag. */
    private final Map<List<Integer>, int[]> entityGroups = new HashMap<>();

    /** Node tags usually count up from 1 and index this list; others go into the map. */
    private final IntList denseNodes = new IntList();

    private final Map<Long, Integer> sparseNodes = new HashMap<>();
    private boolean binary;
    private boolean modern;
    private int sizeBytes;
    private boolean sawVolume;

    private GmshReader(Cursor in) {
        this.in = in;
        faces = new Faces(in);
    }

    static Faces read(byte[] bytes) {
        return new GmshReader(Cursor.onText(bytes)).readSections();
    }

    private Faces readSections() {
        readFormat();
        while (in.nextLine()) {
            String section = in.word("a section");
            if (!section.startsWith("$") || section.startsWith("$End")) {
                throw in.unexpected("a section such as $Nodes", section);
            }
            switch (section) {
                case "$PhysicalNames" -> readNames();
                case "$Entities" -> readEntities();
                case "$Nodes" -> readNodes();
                case "$Elements" -> readElements();
                case "$PartitionedEntities" -> throw in.fault("the mesh is partitioned. Save it without partitions.");
                default -> {
                    skip(section);
                    continue;
                }
            }
            expect("$End" + section.substring(1));
        }
        if (faces.triangleCount() == 0 && (sawVolume || !faces.isCurve())) {
            throw in.fault(
                    "the file has no triangles or quadrangles. Mesh the surface (gmsh -2), and put it in a Physical Surface:"
                            + " once there is any physical group, Gmsh saves nothing else. For 2D, mesh a Physical Curve (gmsh -1).");
        }
        if (sawVolume) {
            faces.remark("Ignored the volume elements: only the surface is needed.");
        }
        return faces;
    }

    private void readFormat() {
        in.requireLine("$MeshFormat");
        String first = in.word("$MeshFormat");
        if (first.equals("$Comments")) {
            skip(first);
            expect("$MeshFormat");
        } else if (!first.equals("$MeshFormat")) {
            throw in.unexpected("$MeshFormat, with which a Gmsh file starts", first);
        }
        double version = in.flow("the version").number("the version");
        modern = version == 4.1;
        if (!modern && !(version >= 2 && version < 3)) {
            throw in.fault("Gmsh format " + version + " is not supported. Save it as 4.1 or 2.2 (gmsh -format msh41).");
        }
        binary = in.integer("0 for text or 1 for binary") != 0;
        long size = in.integer("the size of a number");
        sizeBytes = modern && size == 8 ? 8 : 4;
        if (binary) {
            int one = in.take(4, "the byte-order mark").getInt();
            if ((size != 8 && !(modern && size == 4)) || (one != 1 && Integer.reverseBytes(one) != 1)) {
                throw in.damaged("the binary header is not valid");
            }
            in.order(one == 1 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        }
        expect("$EndMeshFormat");
    }

    private void expect(String mark) {
        String word = in.flow(mark).word(mark);
        if (!word.equals(mark)) {
            throw in.unexpected(mark, word);
        }
    }

    private void skip(String section) {
        in.skipPast("$End" + section.substring(1));
    }

    private int textCount(String what) {
        return in.count(what, in.flow("the number of " + what).integer("the number of " + what));
    }

    private void readNames() {
        for (int left = textCount("names"); left > 0; left--) {
            in.requireLine("a physical name");
            long dimension = in.integer("a dimension");
            long number = in.integer("a group's number");
            String name = in.rest().replaceAll("^\"|\"$", "");
            if (dimension == 2) {
                faces.nameGroup((int) number, name);
            } else if (dimension == 1) {
                faces.lines.nameGroup((int) number, name);
            }
        }
    }

    private void readEntities() {
        int[] counts = {count("points"), count("curves"), count("surfaces"), count("volumes")};
        for (int dimension = 0; dimension < 4; dimension++) {
            for (int left = counts[dimension]; left > 0; left--) {
                int tag = integer("an entity's tag");
                skipReals(dimension == 0 ? 3 : 6);
                int[] groups = Arrays.stream(tags()).map(Math::abs).distinct().toArray();
                entityGroups.put(List.of(dimension, tag), groups);
                if (dimension > 0) {
                    tags();
                }
            }
        }
    }

    private int[] tags() {
        return integers(count("tags"));
    }

    private int[] integers(int count) {
        IntList tags = new IntList();
        for (int i = 0; i < count; i++) {
            tags.add(integer("a tag"));
        }
        return tags.toArray();
    }

    private int blockCount() {
        int blocks = count("blocks");
        for (int i = 0; i < 3; i++) {
            size("a total or a range of tags");
        }
        return blocks;
    }

    private void readNodes() {
        if (!modern) {
            for (int left = textCount("nodes"); left > 0; left--) {
                record("a node");
                nameNode(size("a node's tag"), faces.vertexCount());
                readPoint(0);
            }
            return;
        }
        for (int blocks = blockCount(); blocks > 0; blocks--) {
            int dimension = integer("a dimension");
            integer("an entity's tag");
            int parameters = integer("0 or 1") == 0 ? 0 : dimension;
            int count = count("nodes");
            for (int i = 0; i < count; i++) {
                nameNode(size("a node's tag"), faces.vertexCount() + i);
            }
            for (int i = 0; i < count; i++) {
                record("a node");
                readPoint(parameters);
            }
        }
    }

    private void readPoint(int parameters) {
        if (binary) {
            faces.addVertex(real(), real(), real());
        } else {
            faces.readVertex();
        }
        skipReals(parameters);
    }

    private void nameNode(long tag, int vertex) {
        if (findNode(tag) >= 0) {
            throw in.damaged("node " + tag + " is defined twice");
        }
        if (tag >= 0 && tag < 4L * vertex + 1024 && tag < Faces.MAX_VERTICES) {
            while (denseNodes.size() <= tag) {
                denseNodes.add(-1);
            }
            denseNodes.set((int) tag, vertex);
        } else {
            sparseNodes.put(tag, vertex);
        }
    }

    private int findNode(long tag) {
        int vertex = tag >= 0 && tag < denseNodes.size() ? denseNodes.get((int) tag) : -1;
        return vertex >= 0 || sparseNodes.isEmpty() ? vertex : sparseNodes.getOrDefault(tag, -1);
    }

    private void readElements() {
        if (modern) {
            for (int blocks = blockCount(); blocks > 0; blocks--) {
                List<Integer> entity = List.of(integer("a dimension"), integer("an entity's tag"));
                int[] groups = entityGroups.getOrDefault(entity, NO_GROUPS);
                GmshElement type = type();
                for (int left = count("elements"); left > 0; left--) {
                    record("an element");
                    size("an element's tag");
                    readElement(type, groups);
                }
            }
            return;
        }
        int left = textCount("elements");
        while (left > 0) {
            if (!binary) {
                record("an element");
                size("an element's tag");
            }
            GmshElement type = type();
            int run = binary ? count("elements") : 1;
            int tagCount = count("tags");
            for (int i = 0; i < run; i++) {
                if (binary) {
                    size("an element's tag");
                }
                int[] tags = integers(tagCount);
                readElement(type, tags.length == 0 || tags[0] == 0 ? NO_GROUPS : new int[] {tags[0]});
            }
            left -= run;
        }
    }

    private GmshElement type() {
        int code = integer("an element type");
        GmshElement type = GmshElement.of(code);
        if (type == null) {
            throw in.fault("element type " + code + " is not supported. Mesh with elements of order 1 or 2.");
        }
        return type;
    }

    private void readElement(GmshElement type, int[] groups) {
        int[] nodes = new int[type.nodes()];
        for (int i = 0; i < nodes.length; i++) {
            long tag = binary ? size("a node's tag") : in.integer("a node's tag");
            nodes[i] = findNode(tag);
            if (nodes[i] < 0) {
                throw in.damaged("an element names node " + tag + ", which the file has not defined");
            }
        }
        sawVolume |= type.dimension() == 3;
        if (type.dimension() == 1) {
            faces.lines.add(nodes, groups);
        }
        for (int[] piece : type.pieces()) {
            faces.addFace(Arrays.stream(piece).map(node -> nodes[node]).toArray(), groups);
        }
        if (type.dimension() == 2 && nodes.length > 4) {
            faces.remark("Split the curved elements into flat triangles through their nodes.");
        }
    }

    /** In text, each node and element has a line of its own, so a missing or extra word cannot shift the rest. */
    private void record(String expected) {
        if (!binary) {
            if (in.hasWord()) {
                throw in.unexpected("the end of the line", in.word(expected));
            }
            in.requireLine(expected);
        }
    }

    private int count(String what) {
        return in.count(what, size("the number of " + what));
    }

    private long size(String expected) {
        return binary && sizeBytes == 8
                ? in.take(8, expected).getLong()
                : binary ? in.take(4, expected).getInt() : in.flow(expected).integer(expected);
    }

    private int integer(String expected) {
        long value = binary ? in.take(4, expected).getInt() : in.flow(expected).integer(expected);
        if (value != (int) value) {
            throw in.unexpected(expected, Long.toString(value));
        }
        return (int) value;
    }

    private double real() {
        return in.take(8, "a coordinate").getDouble();
    }

    private void skipReals(int count) {
        for (int i = 0; i < count; i++) {
            if (binary) {
                real();
            } else {
                in.flow("a coordinate").word("a coordinate");
            }
        }
    }
}
