package org.wavemarch.internal.meshfile;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wavemarch.internal.mesh.IntList;

/** Reads Wavefront OBJ. Objects, groups and materials all become groups. */
final class ObjReader {
    /** Statements that say nothing about the surface. */
    private static final Set<String> IGNORED = Set.of(
            "vt",
            "vn",
            "vp",
            "vc",
            "s",
            "l",
            "p",
            "mg",
            "mtllib",
            "maplib",
            "usemap",
            "bevel",
            "c_interp",
            "d_interp",
            "lod",
            "shadow_obj",
            "trace_obj");

    private static final Set<String> FREE_FORM = Set.of("cstype", "deg", "curv", "curv2", "surf");

    /** A name such as "Material #25" keeps its number. */
    private static final Pattern COMMENT = Pattern.compile("\\s#(\\s|$)");

    private final Cursor in;
    private final Faces faces;
    private String object = "";
    private String material = "";
    private String[] groupNames = {};
    private int[] groups = {};
    private boolean regrouped;

    private ObjReader(Cursor in) {
        this.in = in;
        faces = new Faces(in);
    }

    static Faces read(byte[] bytes) {
        return new ObjReader(Cursor.onText(bytes)).readStatements();
    }

    private Faces readStatements() {
        in.allowComments();
        in.allowContinuation();
        while (in.nextLine()) {
            String word = in.word("a statement");
            switch (word.toLowerCase(Locale.ROOT)) {
                case "v" -> faces.readVertex();
                case "f" -> readFace();
                case "o" -> object = name();
                case "usemtl" -> material = name();
                case "g" -> groupNames = name().split("\\s+", Faces.MAX_GROUPS_PER_FACE + 1);
                default -> {
                    if (FREE_FORM.contains(word)) {
                        throw in.fault("the file holds free-form curves or surfaces. Export it as polygons.");
                    }
                    if (!IGNORED.contains(word.toLowerCase(Locale.ROOT))) {
                        throw in.unexpected("a statement such as v or f", word);
                    }
                }
            }
        }
        return faces;
    }

    private String name() {
        regrouped = true;
        return COMMENT.split(in.rest(), 2)[0].strip();
    }

    private void readFace() {
        IntList corners = new IntList();
        while (in.hasWord()) {
            String word = in.word("a vertex's number");
            int slash = word.indexOf('/');
            long number = in.integer("a vertex's number", slash < 0 ? word : word.substring(0, slash));
            corners.add(faces.vertexNumbered(number < 0 ? faces.vertexCount() + 1L + number : number, 1));
        }
        if (regrouped) {
            groups = Stream.of(Stream.of(object), Arrays.stream(groupNames), Stream.of(material))
                    .flatMap(names -> names)
                    .filter(name -> !name.isEmpty())
                    .distinct()
                    .mapToInt(faces::group)
                    .toArray();
            regrouped = false;
        }
        faces.addFace(corners.toArray(), groups);
    }
}
