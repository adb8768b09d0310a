package org.wavemarch.internal.meshfile;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.wavemarch.internal.curve.Body;
import org.wavemarch.internal.curve.Curve;
import org.wavemarch.internal.curve.Outline;
import org.wavemarch.internal.curve.PreparedCurve;
import org.wavemarch.internal.mesh.Mesh;
import org.wavemarch.internal.mesh.Meshes;
import org.wavemarch.internal.mesh.Prepared;
import org.wavemarch.internal.mesh.PreparedMesh;
import org.wavemarch.stream.InvalidInputException;

/** Opens mesh files. The extension, in any letter case, names the format. */
public final class MeshFiles {
    static final int MAX_FILE_BYTES = 1 << 30;

    private static final Map<String, Function<byte[], Faces>> READERS = Map.of(
            "msh",
            GmshReader::read,
            "stl",
            StlReader::read,
            "ply",
            PlyReader::read,
            "obj",
            ObjReader::read,
            "off",
            OffReader::read);

    private MeshFiles() {}

    public static boolean isMeshFile(Path file) {
        return READERS.containsKey(extension(file));
    }

    /**
     * Reads a file and prepares it as {@link Meshes#prepare} does. Every fault's message starts with the file.
     *
     * @param maxEdge the longest edge allowed in metres, or infinity
     */
    public static PreparedMesh load(Path file, double metresPerUnit, double maxEdge) {
        return load(file, metresPerUnit, raw -> Meshes.prepare(raw, maxEdge));
    }

    /** Reads a file of faces and prepares it in the given way. */
    public static PreparedMesh load(Path file, double metresPerUnit, Function<Mesh, PreparedMesh> preparation) {
        return (PreparedMesh) load(file, metresPerUnit, preparation, outlines -> {
            throw new InvalidInputException("the file has only lines. Mesh the surface (gmsh -2).");
        });
    }

    /** Reads a file and prepares it in one of two ways: as a surface, or as a curve if it has only lines. */
    public static Prepared load(
            Path file,
            double metresPerUnit,
            Function<Mesh, PreparedMesh> surface,
            Function<List<Outline>, List<Body>> curve) {
        try {
            Faces faces = read(file, metresPerUnit);
            List<String> repairs = new ArrayList<>(faces.remarks());
            if (faces.isCurve()) {
                List<Body> bodies = curve.apply(faces.outlines(metresPerUnit, repairs));
                return new PreparedCurve(Curve.of(bodies), List.copyOf(repairs));
            }
            Mesh mesh = faces.build();
            double[] coordinates = mesh.coordinates();
            Arrays.setAll(coordinates, i -> metresPerUnit * coordinates[i]);
            PreparedMesh prepared = surface.apply(mesh);
            repairs.addAll(prepared.repairs());
            return new PreparedMesh(prepared.mesh(), prepared.welded(), List.copyOf(repairs));
        } catch (InvalidInputException fault) {
            throw new InvalidInputException(file + ": " + fault.getMessage(), fault);
        }
    }

    private static Faces read(Path file, double metresPerUnit) {
        Function<byte[], Faces> reader = READERS.get(extension(file));
        if (reader == null) {
            throw new InvalidInputException(
                    "the extension names no known mesh format. Export it as .msh (Gmsh), .stl, .ply, .obj or .off.");
        }
        if (!(metresPerUnit > 0 && Double.isFinite(metresPerUnit))) {
            throw new InvalidInputException("the unit is " + metresPerUnit + " m. Give a positive length.");
        }
        return reader.apply(bytes(file));
    }

    private static byte[] bytes(Path file) {
        try {
            if (Files.size(file) > MAX_FILE_BYTES) {
                throw new InvalidInputException(
                        "the file is larger than the limit of 1 GiB. Export it more coarsely, or as binary.");
            }
            if (!Files.isRegularFile(file)) {
                throw new InvalidInputException("this is not a file. Give the path of the mesh file itself.");
            }
            byte[] bytes = Files.readAllBytes(file);
            if (bytes.length == 0) {
                throw new InvalidInputException("the file is empty. Copy or export it again.");
            }
            return bytes;
        } catch (NoSuchFileException e) {
            throw new InvalidInputException(
                    "there is no such file. Check the path; in a scenario it is relative to the scenario file.", e);
        } catch (AccessDeniedException e) {
            throw new InvalidInputException("the file may not be read. Check its permissions.", e);
        } catch (IOException e) {
            throw new InvalidInputException("the file cannot be read (" + e.getMessage() + "). Check the path.", e);
        }
    }

    private static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) : "";
    }
}
