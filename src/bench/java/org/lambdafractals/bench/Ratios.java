package org.lambdafractals.bench;

import java.util.Collection;
import java.util.Locale;
import java.util.StringJoiner;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the benchmarks that match a regex, and prints each median beside its class's baseline. */
public final class Ratios {
  private Ratios() {}

  public static void main(String[] args) throws RunnerException {
    Collection<RunResult> results =
        new Runner(
                new OptionsBuilder()
                    .include(args[0])
                    .verbosity(VerboseMode.SILENT)
                    .shouldFailOnError(true)
                    .build())
            .run();
    for (RunResult result : results) {
      String ratio =
          results.stream()
              .filter(other -> isBaselineOf(other.getParams(), result.getParams()))
              .findFirst()
              .map(
                  base ->
                      String.format(Locale.ROOT, "%8.3f x baseline", median(result) / median(base)))
              .orElse("");
      System.out.printf(
          Locale.ROOT,
          "%-72s %10.2f %-6s %s%n",
          name(result.getParams()),
          median(result),
          result.getPrimaryResult().getScoreUnit(),
          ratio);
    }
  }

  private static boolean isBaselineOf(BenchmarkParams base, BenchmarkParams workload) {
    return base.getBenchmark().equals(workload.getBenchmark().replaceAll("\\w+$", "baseline"))
        && base.getParamsKeys().stream()
            .allMatch(key -> base.getParam(key).equals(workload.getParam(key)));
  }

  private static double median(RunResult result) {
    return result.getPrimaryResult().getStatistics().getPercentile(50);
  }

  private static String name(BenchmarkParams params) {
    StringJoiner name = new StringJoiner(" ");
    name.add(params.getBenchmark().substring(Ratios.class.getPackageName().length() + 1));
    params.getParamsKeys().forEach(key -> name.add(params.getParam(key)));
    return name.toString();
  }
}
