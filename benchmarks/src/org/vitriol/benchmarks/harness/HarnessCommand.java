package org.vitriol.benchmarks.harness;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Shares the trials among the domains, and prints what became of them. */
@Command(
        name = "harness",
        mixinStandardHelpOptions = true,
        showDefaultValues = true,
        description = "Solve seeded cases and paths, and judge the answers.")
public final class HarnessCommand implements Callable<Integer> {
    private record Job(Domain domain, Trial trial, int count) {}

    @Option(names = "--cases")
    int cases = 100_000;

    @Option(names = "--paths")
    int paths = 200;

    @Option(names = "--seed")
    long seed = 1;

    @Option(names = "--domain", paramLabel = "REGEX", description = "Only the domains whose names have this.")
    Pattern filter = Pattern.compile("");

    @Option(names = "--kind", split = ",", description = "Only these trials: ${COMPLETION-CANDIDATES}.")
    List<Trial> trials = List.of(Trial.values());

    @Option(names = "--threads")
    int threads = 1;

    @Option(names = "--show", paramLabel = "N", description = "The most faults of each kind to print.")
    int shown = 10;

    @Option(names = "--list-beyond", description = "List the closed cases that leave the model.")
    boolean listBeyond;

    @Override
    public Integer call() throws InterruptedException, ExecutionException {
        List<Job> jobs = jobs();
        if (jobs.isEmpty()) {
            System.err.println("nothing to try; the domains are " + Domains.all());
            return 2;
        }
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        List<Future<Tally>> results = jobs.stream()
                .map(job -> pool.submit(() -> Harness.run(job.domain(), job.trial(), seed, job.count())))
                .toList();
        pool.shutdown();
        Map<Object, Tally> byDomain = new LinkedHashMap<>();
        Map<Object, Tally> byTrial = new TreeMap<>();
        Map<Fault.Kind, Integer> faults = new TreeMap<>();
        Tally all = new Tally();
        for (int i = 0; i < jobs.size(); i++) {
            Tally tally = results.get(i).get();
            byDomain.computeIfAbsent(jobs.get(i).domain(), key -> new Tally()).add(tally);
            byTrial.computeIfAbsent(jobs.get(i).trial(), key -> new Tally()).add(tally);
            all.add(tally);
            for (Fault fault : tally.faults) {
                if (faults.merge(fault.kind(), 1, Integer::sum) <= shown) {
                    System.out.println("# " + fault.kind() + System.lineSeparator() + fault);
                }
            }
            if (i + 1 == jobs.size() || jobs.get(i + 1).domain() != jobs.get(i).domain()) {
                jobs.get(i).domain().forget();
            }
        }
        if (listBeyond) {
            all.refused.forEach(System.out::println);
        }
        print(byDomain);
        print(byTrial);
        print(Map.of("all", all));
        faults.forEach((kind, count) -> System.out.printf("%-34s %8d%n", kind, count));
        return faults.isEmpty() ? 0 : 1;
    }

    /** The kinds that are chosen share all the cases, or all the paths. */
    private List<Job> jobs() {
        List<Domain> domains = Domains.all().stream()
                .filter(domain -> filter.matcher(domain.name).find())
                .toList();
        List<Job> jobs = new ArrayList<>();
        for (Domain domain : domains) {
            for (Trial trial : trials) {
                double shares = trials.stream()
                        .filter(other -> other.isPath == trial.isPath)
                        .mapToDouble(other -> other.share)
                        .sum();
                double count = (trial.isPath ? paths : cases) * trial.share / Math.min(1, shares);
                if (count > 0 && trial.suits(domain)) {
                    jobs.add(new Job(domain, trial, (int) Math.ceil(
                            count / domains.stream().filter(trial::suits).count())));
                }
            }
        }
        return jobs;
    }

    private static void print(Map<Object, Tally> rows) {
        System.out.printf(
                "%n%-34s %8s %8s %7s %7s  iterations: mean  most %7s%n",
                "", "trials", "answered", "dry", "faults", "CPU s");
        rows.forEach((name, tally) -> System.out.printf(
                Locale.ROOT,
                "%-34s %8d %8d %7d %7d %17.1f %5d %7.1f%n",
                name,
                tally.trials,
                tally.answered,
                tally.dry,
                tally.faults.size(),
                tally.iterations.getAverage(),
                Math.max(0, tally.iterations.getMax()),
                tally.nanos / 1e9));
    }
}
