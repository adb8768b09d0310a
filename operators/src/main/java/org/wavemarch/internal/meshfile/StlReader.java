package org.wavemarch.internal.meshfile;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Pattern;
import org.wavemarch.internal.mesh.IntList;

/** Reads STL as text or binary. Each solid of a text file is a group. The stored normals are not trusted. */
final class StlReader {
    private static final int HEADER_BYTES = 84;
    private static final int FACET_BYTES = 50;
    private static final Pattern TEXT_START = Pattern.compile("(?is)\\W*solid.*\\s(facet|endsolid)");

    private StlReader() {}

    static Faces read(byte[] bytes) {
        return isText(bytes) ? readText(Cursor.onText(bytes)) : readBinary(new Cursor(bytes));
    }

    /** Many binary files start with "solid" too, so that word alone proves nothing. */
    private static boolean isText(byte[] bytes) {
        if (bytes.length >= HEADER_BYTES) {
            long claimed = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(HEADER_BYTES - 4);
            if (bytes.length == HEADER_BYTES + FACET_BYTES * claimed) {
                return false;
            }
        }
        String head = new String(bytes, 0, Math.min(bytes.length, 1024), StandardCharsets.ISO_8859_1);
        return head.indexOf(0) < 0 || TEXT_START.matcher(head.replace("\0", "")).lookingAt();
    }

    private static Faces readBinary(Cursor in) {
        Faces faces = new Faces(in);
        ByteBuffer header = in.take(HEADER_BYTES, "the 84 bytes of a binary STL's header");
        long claimed = Integer.toUnsignedLong(header.getInt(HEADER_BYTES - 4));
        int present = in.bytesLeft() / FACET_BYTES;
        if (claimed > present) {
            throw in.cutOff(claimed + " triangles, of which " + present + " are there");
        }
        // Writers that stream leave the count at zero.
        for (long left = claimed == 0 ? present : claimed; left > 0; left--) {
            ByteBuffer facet = in.take(FACET_BYTES, "a triangle");
            facet.position(facet.position() + 3 * Float.BYTES);
            int[] corners = new int[3];
            for (int corner = 0; corner < 3; corner++) {
                corners[corner] = faces.addVertex(facet.getFloat(), facet.getFloat(), facet.getFloat());
            }
            faces.addFace(corners);
        }
        if (claimed == 0 || in.bytesLeft() >= FACET_BYTES) {
            in.requireEnd();
        }
        return faces;
    }

    private static Faces readText(Cursor in) {
        Faces faces = new Faces(in);
        in.allowComments();
        while (in.nextLine()) {
            expect(in, "solid");
            int group = faces.group(in.rest());
            String word = keyword(in, "facet or endsolid");
            while (!word.equals("endsolid")) {
                if (word.equals("facet")) {
                    faces.addFace(readFacet(in, faces), group);
                } else if (word.equals("color")) {
                    in.rest();
                } else {
                    throw in.unexpected("facet or endsolid", word);
                }
                word = keyword(in, "facet or endsolid");
            }
        }
        return faces;
    }

    private static int[] readFacet(Cursor in, Faces faces) {
        String word = keyword(in, "normal");
        if (word.equals("normal")) {
            word = keyword(in, "outer loop");
            for (int skipped = 0; skipped < 3 && !word.equals("outer"); skipped++) {
                word = keyword(in, "outer loop");
            }
        }
        if (!word.equals("outer")) {
            throw in.unexpected("outer loop", word);
        }
        expect(in, "loop");
        IntList corners = new IntList();
        for (word = keyword(in, "vertex"); word.equals("vertex"); word = keyword(in, "vertex or endloop")) {
            corners.add(faces.readVertex());
        }
        if (!word.equals("endloop")) {
            throw in.unexpected("vertex or endloop", word);
        }
        expect(in, "endfacet");
        return corners.toArray();
    }

    private static void expect(Cursor in, String wanted) {
        String word = keyword(in, wanted);
        if (!word.equals(wanted)) {
            throw in.unexpected(wanted, word);
        }
    }

    /** The next word in lower case, with "end loop" read as "endloop". */
    private static String keyword(Cursor in, String expected) {
        String word = in.flow(expected).word(expected);
        return (word.equalsIgnoreCase("end") ? word + in.word(expected) : word).toLowerCase(Locale.ROOT);
    }
}
