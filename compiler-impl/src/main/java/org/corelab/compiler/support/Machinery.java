package org.corelab.compiler.support;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/**
 * What the CPU offers to generated code.
 *
 * @param fma whether it has fused multiply-add; without that {@link Math#fma} is very slow
 * @param vectorBytes the size of a vector register, or 0
 */
public record Machinery(boolean fma, int vectorBytes) {
    public static final Machinery PLAIN = new Machinery(false, 0);

    private static final int WIDEST_SPECIES = 64;

    public static Machinery ofThisJvm() {
        return Detected.HERE;
    }

    /** Asking takes some milliseconds, which commands that generate no tuned code need not spend. */
    private static final class Detected {
        static final Machinery HERE = detect();

        private static Machinery detect() {
            // The first AVX has no wide integer operations.
            int bytes = option("UseAVX").equals("1") ? 16 : Integer.parseInt("0" + option("MaxVectorSize"));
            return new Machinery(option("UseFMA").equals("true"), bytes < 16 ? 0 : Math.min(bytes, WIDEST_SPECIES));
        }

        private static String option(String name) {
            try {
                HotSpotDiagnosticMXBean vm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
                return vm == null ? "" : vm.getVMOption(name).getValue();
            } catch (IllegalArgumentException notOnThisJvm) {
                return "";
            }
        }
    }
}
