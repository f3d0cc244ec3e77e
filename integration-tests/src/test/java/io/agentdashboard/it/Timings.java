package io.agentdashboard.it;

import java.util.Arrays;
import java.util.concurrent.Callable;

/** Times trials, and prints a row of the benchmark's table. */
final class Timings {

    private Timings() {}

    interface Trial {
        double millis(int number) throws Exception;
    }

    static void heading() {
        System.out.printf("%-66s %8s %8s %8s%n", "milliseconds", "median", "p95", "max");
    }

    static double time(Callable<?> work) throws Exception {
        long start = System.nanoTime();
        work.call();
        return (System.nanoTime() - start) / 1e6;
    }

    static void report(String name, int count, Trial trial) throws Exception {
        double[] millis = new double[count];
        for (int i = 0; i < count; i++) {
            millis[i] = trial.millis(i);
        }
        Arrays.sort(millis);
        System.out.printf(
                "%-66s %8.0f %8.0f %8.0f%n",
                name, millis[count / 2], millis[(int) Math.ceil(count * 0.95) - 1], millis[count - 1]);
    }
}
