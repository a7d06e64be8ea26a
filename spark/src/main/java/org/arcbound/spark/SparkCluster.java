package org.arcbound.spark;

import java.io.Serializable;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.arcbound.experiments.Cluster;
import org.jspecify.annotations.Nullable;

/**
 * Spark, started when there is first something to do. Work goes out as a broadcast, of which each
 * executor keeps one copy: that is where a warm JVM or a parsed problem is remembered.
 */
final class SparkCluster implements Cluster, AutoCloseable {
  private final SparkConf configuration;
  private final List<URL> jars = new ArrayList<>();
  private @Nullable JavaSparkContext context;

  SparkCluster(SparkConf configuration) {
    // Kryo, which a cluster may have for its default, would send a file's path and not its content.
    this.configuration =
        configuration
            .setIfMissing("spark.app.name", "arcbound")
            .set("spark.serializer", "org.apache.spark.serializer.JavaSerializer");
  }

  /** Sends along the jars that a loader of plug-ins adds to ours. */
  void share(ClassLoader plugins) {
    if (plugins instanceof URLClassLoader added && !added.equals(getClass().getClassLoader())) {
      jars.addAll(List.of(added.getURLs()));
    }
  }

  /** Each call is a job of its own, so its result arrives as soon as it is there. */
  @Override
  public <T extends Serializable, R extends Serializable> Function<T, R> deploy(
      Function<T, R> work) {
    Function<List<T>, List<R>> batch = deployForBatches(work);
    return input -> batch.apply(List.of(input)).get(0);
  }

  /** Each call is one job with a task per input. Spark repeats the tasks of a lost worker. */
  <T extends Serializable, R extends Serializable> Function<List<T>, List<R>> deployForBatches(
      Function<T, R> work) {
    JavaSparkContext spark = context();
    Broadcast<Function<T, R>> shared = spark.broadcast(work);
    return inputs ->
        spark
            .parallelize(inputs, inputs.size())
            .map(input -> shared.value().apply(input))
            .collect();
  }

  /** The cores that the cluster offers now. */
  int cores() {
    return context().defaultParallelism();
  }

  private JavaSparkContext context() {
    if (context == null) {
      context = new JavaSparkContext(configuration);
    }
    for (URL jar : jars) {
      context.addJar(jar.toString());
    }
    jars.clear();
    return context;
  }

  @Override
  public void close() {
    if (context != null) {
      context.close();
    }
  }
}
