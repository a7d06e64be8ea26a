package org.arcbound.experiments;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.arcbound.engine.plugin.LowerBound;
import org.arcbound.instances.WholeFiles;
import org.arcbound.solver.Technique;

/**
 * Runs each bound with each pair of orders on each instance. Immutable: each {@code with} method
 * returns a new experiment. Arguments out of range throw {@link IllegalArgumentException}.
 *
 * <p>By default every run is plain depth-first branch and bound on one thread of a warm JVM, with
 * the orders dom-wdeg and min-cost, for at most a minute.
 */
public final class Experiment {
  private final Plan plan;

  private Experiment(Plan plan) {
    this.plan = plan;
  }

  /** An experiment on these instances, with no contender yet. */
  public static Experiment on(List<Instance> instances) {
    checkArgument(!instances.isEmpty(), "An experiment needs at least one instance");
    return new Experiment(new Plan()).with(next -> next.instances = List.copyOf(instances));
  }

  /** Compares the bounds with these names, in place of any named before. */
  public Experiment withBounds(List<String> names) {
    return with(next -> next.bounds = List.copyOf(names));
  }

  /** Adds a bound that needs no registering. A cluster takes it only if it is serializable. */
  public Experiment withBound(LowerBound bound) {
    List<LowerBound> more = Stream.concat(plan.givenBounds.stream(), Stream.of(bound)).toList();
    return with(next -> next.givenBounds = List.copyOf(more));
  }

  /** Crosses the bounds with the variable orders of these names. */
  public Experiment withVariableOrders(List<String> names) {
    return with(next -> next.variableOrders = orders(names));
  }

  /** Crosses the bounds with the value orders of these names. */
  public Experiment withValueOrders(List<String> names) {
    return with(next -> next.valueOrders = orders(names));
  }

  /** Adds the toulbar2 on the PATH, with these options of its own, or "" for its defaults. */
  public Experiment withToulbar2(String options) {
    return with(next -> next.toulbar2 = new Toulbar2(options.strip()));
  }

  /** Looks up all names through this class loader. */
  public Experiment withPlugins(ClassLoader loader) {
    return with(next -> next.plugins = requireNonNull(loader));
  }

  /** Stops each run after this long. */
  public Experiment withTimeLimit(Duration limit) {
    checkArgument(!limit.isNegative() && !limit.isZero(), "The time limit must be more than 0");
    return with(next -> next.timeLimit = Duration.ofNanos(TimeUnit.NANOSECONDS.convert(limit)));
  }

  /** Stops each run after this many nodes. */
  public Experiment withNodeLimit(long nodes) {
    checkArgument(nodes >= 0, "The node limit must not be negative, but is %s", nodes);
    return with(next -> next.nodeLimit = nodes);
  }

  /** Allows every bound these techniques beyond plain search. */
  public Experiment withTechniques(Set<Technique> techniques) {
    return with(next -> next.techniques = Set.copyOf(techniques));
  }

  /** Runs each configuration for this long before anything is timed; by default a second. */
  public Experiment withWarmUp(Duration time) {
    checkArgument(!time.isNegative(), "The warm-up must not be negative");
    return with(next -> next.warmUp = Duration.ofNanos(TimeUnit.NANOSECONDS.convert(time)));
  }

  /** Keeps this many runs in flight, here or on the cluster; by default one. */
  public Experiment withJobs(int jobs) {
    checkArgument(jobs >= 1, "The number of jobs must be at least 1, but is %s", jobs);
    return with(next -> next.jobs = jobs);
  }

  /** Makes the runs on other machines. The folder is still written on this one. */
  public Experiment withCluster(Cluster cluster) {
    return with(next -> next.cluster = requireNonNull(cluster));
  }

  /**
   * Tells a listener of each run as it ends, on the thread that called {@link #run}. If it throws,
   * the experiment ends and its caller gets the exception.
   */
  public Experiment withListener(Consumer<? super Progress> listener) {
    return with(next -> next.listener = requireNonNull(listener));
  }

  /**
   * Makes the runs that the folder's results.csv lacks, or has as errors, and writes report.html.
   * Each row is on disk as soon as its run ends. A bad file or a crashing plug-in gives a row.
   *
   * @return all the rows in the folder
   * @throws IllegalArgumentException if there is no contender, or a name is unknown
   * @throws IOException if the folder cannot be used: it is in use, its results are damaged, or
   *     they were made with other settings, files or plug-in code. They are then left as they are.
   * @throws InterruptedException if the thread is interrupted; the runs in flight leave no row
   */
  public Results run(Path folder) throws IOException, InterruptedException {
    List<Contender> contenders = plan.contenders();
    List<Trial> trials = plan.trials(contenders);
    try (Journal journal = Journal.open(folder)) {
      List<Trial> pending = journal.resume(trials);
      if (!pending.isEmpty()) {
        new Dispatch(bench(contenders), plan.jobs, plan.listener).run(pending, journal);
      }
      List<String> names = contenders.stream().map(each -> Row.oneLine(each.name())).toList();
      Results results = new Results(journal.rows()).leadingWith(names);
      WholeFiles.write(folder.resolve("report.html"), out -> out.write(new Report(results).html()));
      return results;
    }
  }

  private Function<Trial, Row> bench(List<Contender> contenders) {
    Cluster cluster = plan.cluster;
    String load = cluster != null ? "cluster" : plan.jobs + " at a time";
    Bench bench = new Bench(contenders, plan.conditions(), plan.warmUp, load, plan.plugins);
    return cluster == null ? bench : cluster.deploy(bench);
  }

  private Experiment with(Consumer<Plan> change) {
    Plan next = plan.copy();
    change.accept(next);
    return new Experiment(next);
  }

  private static List<String> orders(List<String> names) {
    checkArgument(!names.isEmpty(), "Name at least one order");
    return List.copyOf(new LinkedHashSet<>(names));
  }
}
