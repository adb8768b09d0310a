package org.wavemarch.internal.meshfile;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads OFF as text. Normals, colours and texture coordinates are ignored. */
final class OffReader {
    /** The keyword is optional, and some writers join the first count to it. */
    private static final Pattern START = Pattern.compile("(?i)(?:(?:ST)?C?N?OFF)?(\\d*)");

    private OffReader() {}

    static Faces read(byte[] bytes) {
        Cursor in = Cursor.onText(bytes);
        Faces faces = new Faces(in);
        in.allowComments();
        String first = in.flow("OFF").word("OFF");
        Matcher start = START.matcher(first);
        if (!start.matches()) {
            throw in.unexpected("OFF, with which the file starts", first);
        }
        String expected = "the number of vertices";
        String word = start.group(1).isEmpty() ? in.flow(expected).word(expected) : start.group(1);
        if (word.equals("BINARY")) {
            throw in.fault("binary OFF is not supported. Export it as text, or as PLY or STL.");
        }
        int vertexCount = in.count("vertices", in.integer(expected, word));
        int faceCount = in.count("faces", in.integer("the number of faces"));
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            in.requireLine("a vertex");
            faces.readVertex();
        }
        for (int face = 0; face < faceCount; face++) {
            in.requireLine("a face");
            int[] corners = new int[faces.cornerCount(in.integer("the number of a face's corners"))];
            for (int corner = 0; corner < corners.length; corner++) {
                corners[corner] = faces.vertexNumbered(in.integer("a vertex's number"), 0);
            }
            faces.addFace(corners);
        }
        in.requireEnd();
        return faces;
    }
}
