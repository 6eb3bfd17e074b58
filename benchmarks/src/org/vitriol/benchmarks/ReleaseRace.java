package org.vitriol.benchmarks;

import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.vitriol.Database;

/** Times this build and a release by turns, each in a class loader of its own. */
final class ReleaseRace {
    private static final int LONGEST_WARM_UP = 20;
    private static final int QUIET_ROUNDS = 3;
    private static final String DATABASES = "general, arrays";

    private ReleaseRace() {}

    static void run(Path jar, Pattern only, int rounds, PrintStream out) throws Exception {
        if (!Files.isRegularFile(jar)) {
            throw new IOException("there is no file " + jar);
        }
        List<URL> classPath = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
            classPath.add(Path.of(entry).toUri().toURL());
        }
        URL benchmarks = Contestant.class.getProtectionDomain().getCodeSource().getLocation();
        var released = work(jar.toUri().toURL(), benchmarks);
        var built = work(classPath.toArray(URL[]::new));
        out.println(
                "                        release: cases  iterations       µs   this build: cases  iterations       µs   times faster  (quartiles)");
        for (String name : built.keySet()) {
            if (only.matcher(name).find()) {
                out.println(
                        race(name, released.get(name).call(), built.get(name).call(), rounds));
            }
        }
        if (Files.exists(Workloads.pitzerDat()) && only.matcher(DATABASES).find()) {
            out.println(
                    "\nThis build alone        general: cases  iterations       µs   pitzer.dat: cases  iterations       µs   times as long (quartiles)");
            out.println(race(
                    DATABASES,
                    BrineColumns.timed(Database.bundled("general"), Contestant.BRINE_REPEATS),
                    BrineColumns.timed(Database.read(Workloads.pitzerDat()), Contestant.BRINE_REPEATS),
                    rounds));
        }
    }

    @SuppressWarnings("unchecked")
    private static Map<String, Callable<Callable<double[]>>> work(URL... classPath)
            throws ReflectiveOperationException {
        return (Map<String, Callable<Callable<double[]>>>)
                new URLClassLoader(classPath, ClassLoader.getPlatformClassLoader())
                        .loadClass(Contestant.class.getName())
                        .getMethod("work")
                        .invoke(null);
    }

    /** Until the compiler has all but finished with both, since its time would be charged to whichever is running. */
    private static void warmUp(Callable<double[]> released, Callable<double[]> built) throws Exception {
        CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
        for (int round = 0, quiet = 0; round < LONGEST_WARM_UP && quiet < QUIET_ROUNDS; round++) {
            long compiled = compiler.getTotalCompilationTime();
            long start = System.nanoTime();
            released.call();
            built.call();
            double share = (compiler.getTotalCompilationTime() - compiled) * 1e6 / (System.nanoTime() - start);
            quiet = share < 0.05 ? quiet + 1 : 0;
        }
    }

    /** The times are the best of the rounds, and the ratio is their median. */
    private static String race(String name, Callable<double[]> released, Callable<double[]> built, int rounds)
            throws Exception {
        double[] bestBefore = released.call();
        double[] bestNow = built.call();
        warmUp(released, built);
        double[] ratios = new double[rounds];
        for (int round = 0; round < ratios.length; round++) {
            double[] before = released.call();
            double[] now = built.call();
            ratios[round] = before[0] / now[0];
            bestBefore = before[0] < bestBefore[0] ? before : bestBefore;
            bestNow = now[0] < bestNow[0] ? now : bestNow;
        }
        Arrays.sort(ratios);
        return String.format(
                        Locale.ROOT,
                        "%-24s %13.0f %11.1f %8.1f %19.0f %11.1f %8.1f %14.2f  (%.2f to %.2f)",
                        name,
                        bestBefore[1],
                        bestBefore[2],
                        bestBefore[0],
                        bestNow[1],
                        bestNow[2],
                        bestNow[0],
                        ratios[rounds / 2],
                        ratios[rounds / 4],
                        ratios[3 * rounds / 4])
                .replace("NaN", "   ");
    }
}
