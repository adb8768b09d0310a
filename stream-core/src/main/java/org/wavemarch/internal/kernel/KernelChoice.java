package org.wavemarch.internal.kernel;

import java.lang.management.ManagementFactory;

/** Chooses between the twins, once, and logs the reason for a fallback. */
final class KernelChoice {
    static final Kernels BEST = choose();

    private KernelChoice() {}

    private static Kernels choose() {
        if ("scalar".equals(System.getProperty("wavemarch.kernel"))) {
            return Kernels.scalar();
        }
        if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
            return fallBack("start the JVM with --add-modules jdk.incubator.vector");
        }
        // Without the optimising compiler the Vector API is far slower than plain loops.
        if (System.getProperty("java.vm.info", "").matches(".*(interpreted|emulated-client).*")
                || ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                        .anyMatch(flag -> flag.matches("-XX:TieredStopAtLevel=[0-3]"))) {
            return fallBack("let the JVM use its optimising compiler");
        }
        try {
            // By name, so that this source root compiles and links without the incubating module.
            return Class.forName("org.wavemarch.internal.kernel.VectorKernels")
                    .asSubclass(Kernels.class)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException broken) {
            throw new LinkageError("The vector kernels are missing from this build.", broken);
        }
    }

    private static Kernels fallBack(String cure) {
        System.getLogger("org.wavemarch")
                .log(
                        System.Logger.Level.INFO,
                        "Using the scalar kernels. For the faster vector kernels, " + cure + ".");
        return Kernels.scalar();
    }
}
