package io.agentdashboard.it;

import java.util.List;

/** Prints the tables of docs/performance.md. Run it with {@code ./benchmark}. */
final class Benchmark {

    private static final List<String> PARTS = List.of("load", "runs", "logs", "graph", "vectors");
    private static final List<String> SIZES = List.of("1x", "10x");

    private Benchmark() {}

    /** The arguments name parts and sizes. Where they name none, all are run. */
    public static void main(String[] arguments) throws Exception {
        for (String argument : arguments) {
            if (!PARTS.contains(argument) && !SIZES.contains(argument)) {
                System.err.println("benchmark: '" + argument + "' is none of " + PARTS + " and " + SIZES + ".");
                System.exit(2);
            }
        }
        System.out.printf(
                "%d cores, Java %s. Milliseconds, as median and 95th percentile.%n",
                Runtime.getRuntime().availableProcessors(), Runtime.version());
        for (String part : chosen(PARTS, arguments)) {
            Results results = new Results(part);
            try {
                for (String size : part.equals("load") ? List.of("1x") : chosen(SIZES, arguments)) {
                    try (Bench bench = new Bench(Integer.parseInt(size.replace("x", "")), results)) {
                        run(part, bench);
                    }
                }
            } finally {
                System.out.println(results);
            }
        }
    }

    private static void run(String part, Bench bench) throws Exception {
        switch (part) {
            case "load" -> LoadBenchmark.run(bench);
            case "runs" -> RunBenchmark.run(bench);
            case "logs" -> LogBenchmark.run(bench);
            case "graph" -> GraphBenchmark.run(bench);
            default -> VectorBenchmark.run(bench);
        }
    }

    private static List<String> chosen(List<String> all, String[] arguments) {
        List<String> named = all.stream().filter(List.of(arguments)::contains).toList();
        return named.isEmpty() ? all : named;
    }
}
