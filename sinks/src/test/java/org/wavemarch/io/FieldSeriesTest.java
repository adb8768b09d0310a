package org.wavemarch.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.wavemarch.field.Field;
import org.wavemarch.field.Snapshot;
import org.wavemarch.stream.Time;

class FieldSeriesTest {
    private static final String NAME = "../<a b=\"&'\">é";
    private static final List<Field> PARTS = List.of(
            new Field(NAME, "displacement", "m", 3, new double[] {0, 0, 0, 1, 0, 0, 0, 1, 0}, 3, new int[] {0, 1, 2}));

    private record Picture(long index, Time time) implements Snapshot {
        @Override
        public float[] values(int part) {
            return new float[] {1, 2, 3, 4, 5, 6, 7, 8, (float) index};
        }
    }

    private static NodeList elements(Path file, String tag) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(file.toFile())
                .getElementsByTagName(tag);
    }

    @Test
    void aCurveIsWrittenAsLines(@TempDir Path folder) throws Exception {
        Field curve = new Field("surface", "displacement", "m", 3, new double[9], 2, new int[] {0, 1, 1, 2});
        try (FieldSeries series = FieldSeries.create(folder.resolve("a.pvd"), List.of(curve))) {
            series.write(new Picture(1, Time.of(1)));
        }
        Element entry = (Element) elements(folder.resolve("a.pvd"), "DataSet").item(0);
        Element types = (Element) elements(folder.resolve(entry.getAttribute("file")), "DataArray")
                .item(3);
        // Their length in four bytes, and then VTK_LINE for each.
        assertThat(Base64.getDecoder().decode(types.getTextContent())).containsExactly(2, 0, 0, 0, 3, 3);
    }

    @Test
    void theSeriesIsWholeAfterEveryPictureAndResumesAtItsMark(@TempDir Path folder) throws Exception {
        Path path = folder.resolve("a&b.pvd");
        String mark = "";
        try (FieldSeries series = FieldSeries.create(path, PARTS)) {
            for (int step = 1; step <= 3; step++) {
                series.write(new Picture(step, Time.of(step / 4.0)));
                assertThat(elements(path, "DataSet").getLength()).isEqualTo(step);
                mark = step == 2 ? series.mark() : mark;
            }
        }
        FieldSeries.resume(path, PARTS, mark).close();
        assertThat(folder.resolve("a&b_fields").toFile().list()).hasSize(2);
        assertThat(elements(path, "DataSet").getLength()).isEqualTo(2);

        Element entry = (Element) elements(path, "DataSet").item(1);
        assertThat(entry.getAttribute("name")).isEqualTo(NAME);
        assertThat(entry.getAttribute("timestep")).isEqualTo("0.5");
        Element values = (Element) elements(folder.resolve(entry.getAttribute("file")), "DataArray")
                .item(4);
        assertThat(values.getAttribute("NumberOfComponents")).isEqualTo("3");
        ByteBuffer bytes = ByteBuffer.wrap(Base64.getDecoder().decode(values.getTextContent()))
                .order(ByteOrder.LITTLE_ENDIAN);
        assertThat(bytes.getInt()).isEqualTo(36);
        float[] read = new float[9];
        bytes.asFloatBuffer().get(read);
        assertThat(read).containsExactly(1, 2, 3, 4, 5, 6, 7, 8, 2);
    }
}
