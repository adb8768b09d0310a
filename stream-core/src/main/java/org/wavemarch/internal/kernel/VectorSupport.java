package org.wavemarch.internal.kernel;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Constructor;
import java.util.Optional;

/** Decides, once, whether the vector twins can run, and logs the reason if not. */
final class VectorSupport {
    private static final boolean AVAILABLE = isAvailable();

    private VectorSupport() {}

    static <T> Optional<T> load(String className, Class<T> type) {
        if (!AVAILABLE) {
            return Optional.empty();
        }
        try {
            Constructor<? extends T> constructor = Class.forName(className, true, type.getClassLoader())
                    .asSubclass(type)
                    .getDeclaredConstructor();
            constructor.setAccessible(true);
            return Optional.of(constructor.newInstance());
        } catch (ReflectiveOperationException broken) {
            throw new LinkageError(className + " is missing from this build.", broken);
        }
    }

    private static boolean isAvailable() {
        if ("scalar".equals(System.getProperty("wavemarch.kernel"))) {
            return false;
        }
        if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
            return fallBack("start the JVM with --add-modules jdk.incubator.vector");
        }
        // Without the optimising compiler, or with a fused multiply that is emulated, plain loops are far faster.
        if (System.getProperty("java.vm.info", "").matches(".*(interpreted|emulated-client).*")
                || option("TieredStopAtLevel").matches("[0-3]")) {
            return fallBack("let the JVM use its optimising compiler");
        }
        if (!option("UseFMA").equals("true")) {
            return fallBack("use a HotSpot JVM on a processor with fused multiply-add");
        }
        return true;
    }

    /** The value of one of HotSpot's options, or nothing on a JVM that cannot tell. */
    private static String option(String name) {
        try {
            HotSpotDiagnosticMXBean jvm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            return jvm == null ? "" : jvm.getVMOption(name).getValue();
        } catch (IllegalArgumentException | LinkageError unknown) {
            return "";
        }
    }

    private static boolean fallBack(String cure) {
        System.getLogger("org.wavemarch")
                .log(
                        System.Logger.Level.INFO,
                        "Using the scalar kernels. For the faster vector kernels, " + cure + ".");
        return false;
    }
}
