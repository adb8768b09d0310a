package org.wavemarch.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wavemarch.field.Field;
import org.wavemarch.field.Snapshot;
import org.wavemarch.internal.dashboard.Dashboard;
import org.wavemarch.internal.dashboard.DashboardOptions;
import org.wavemarch.stream.Diagnostics;
import org.wavemarch.stream.Time;

/** The dashboard in a real browser. */
class BrowserTest {
    private static final Path CHROMIUM = Path.of(System.getenv().getOrDefault("CHROMIUM", "/usr/bin/chromium"));

    /** Whether a canvas has many pixels of a strong colour, which neither axes nor an uncoloured body have. */
    private static final String COLOURED = """
            selector => {
              const source = document.querySelector(selector);
              if (!source?.width) return false;
              const copy = new OffscreenCanvas(source.width, source.height).getContext("2d");
              copy.drawImage(source, 0, 0);
              const bytes = copy.getImageData(0, 0, source.width, source.height).data;
              return bytes.filter((red, i) => i % 4 == 0 && bytes[i + 3] > 200 && Math.abs(red - bytes[i + 2]) > 70).length > 50;
            }""";

    private static final String TRACE = "document.querySelector('.signal.probe canvas').toDataURL()";

    private static Playwright playwright;
    private static Browser browser;
    private final List<String> errors = new ArrayList<>();
    private Page page;

    private record Picture(long index, Time time, float[] all) implements Snapshot {
        @Override
        public float[] values(int part) {
            return all;
        }
    }

    @BeforeAll
    static void launch() {
        if (!Files.isExecutable(CHROMIUM)) {
            String message =
                    "The browser test was left out: " + CHROMIUM + " is missing. Install chromium, or set CHROMIUM.";
            assertThat(System.getenv("CI")).as(message).isNotEqualTo("true");
            System.err.println(message);
            abort(message);
        }
        playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        browser = playwright
                .chromium()
                .launch(new BrowserType.LaunchOptions()
                        .setExecutablePath(CHROMIUM)
                        .setArgs(List.of("--use-angle=swiftshader", "--enable-unsafe-swiftshader")));
    }

    @AfterAll
    static void quit() {
        if (playwright != null) {
            playwright.close();
        }
    }

    @BeforeEach
    void openPage() {
        page = browser.newPage(new Browser.NewPageOptions().setViewportSize(1024, 700));
        page.setDefaultTimeout(60_000);
        page.onPageError(errors::add);
        page.onConsoleMessage(message -> {
            if (message.type().equals("error")) {
                errors.add(message.text());
            }
        });
    }

    private void awaitState(String word) {
        page.locator("#state:text-is('" + word + "')").waitFor();
    }

    private void awaitMovement() {
        Object before = page.evaluate(TRACE);
        page.waitForCondition(() -> !page.evaluate(TRACE).equals(before));
    }

    private void awaitColour(String selector) {
        page.waitForCondition(() -> (Boolean) page.evaluate(COLOURED, selector));
    }

    @Test
    void showsALiveRunItsAlarmAndALostConnection(@TempDir Path folder) throws Exception {
        try (ServedRun run = new ServedRun(folder, "--engine", "march");
                Cable cable = new Cable(run.address.getPort())) {
            page.navigate(cable.address());
            awaitState("Live");
            awaitColour(".signal.probe canvas");
            awaitMovement();
            awaitColour("#canvas");
            assertThat(page.locator(".signal.probe b").textContent()).isEqualTo(ServedRun.PROBE);

            run.amplitude = 10;
            page.locator("#alarms .row:has-text('<i>loud</i>') .pill:text-is('Raised')")
                    .waitFor();
            run.amplitude = 1;
            page.locator("#events :text('<i>loud</i> cleared')").waitFor();
            assertThat(page.locator("main img").count()).isZero();
            assertThat(page.locator("#levels .value").textContent()).endsWith("Pa");

            page.locator("#past").fill("0");
            awaitState("Paused");
            page.locator("#alarms .row:has-text('<i>loud</i>') .pill:text-is('Clear')")
                    .waitFor();
            page.waitForCondition(() -> !page.locator("#events").textContent().contains("loud"));
            page.locator("#pause").click();

            cable.cut();
            awaitState("Stale");
            assertThat(page.locator("#banner").textContent()).startsWith("No data since");
            cable.mend();
            awaitState("Live");
            awaitMovement();
            assertThat(errors).isEmpty();
            page.close();
        }
    }

    @Test
    void showsProgressAndThenADeformedSolidBehindAToken() {
        String token = "0123456789abcdef";
        double[] corners = {0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1};
        Field solid = new Field(
                "surface", "displacement", "m", 3, corners, 3, new int[] {0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3});
        try (Dashboard dashboard = Dashboard.open(
                DashboardOptions.onPort(0).withToken(token), Diagnostics.of(Dashboard.newRegistry(), errors::add))) {
            dashboard.showScene(solid, Map.of(), List.of(), List.of());
            dashboard.showProgress("Assembling", 0.42);
            page.navigate(dashboard.address() + "?token=" + token);
            page.getByText("Assembling: 42%").waitFor();
            assertThat(page.url()).doesNotContain(token);
            assertThat(page.evaluate(COLOURED, "#canvas")).isEqualTo(false);

            dashboard.showSnapshot(
                    new Picture(1, Time.ZERO, new float[] {0, 0, 0, 9e-7f, 0, 0, 0, 9e-7f, 0, 0, 0, 9e-7f}));
            awaitColour("#canvas");
            assertThat(page.locator("#legend").textContent()).contains("Displacement, drawn", "1 µm");
            assertThat(errors).isEmpty();
            page.close();
        }
    }
}
