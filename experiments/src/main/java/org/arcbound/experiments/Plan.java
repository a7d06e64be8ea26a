package org.arcbound.experiments;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import org.arcbound.engine.plugin.LowerBound;
import org.arcbound.solver.Technique;
import org.jspecify.annotations.Nullable;

/** What an {@link Experiment} was told. It changes only a fresh copy, before that is published. */
final class Plan {
  List<Instance> instances = List.of();
  List<String> bounds = List.of();
  List<LowerBound> givenBounds = List.of();
  List<String> variableOrders = List.of("dom-wdeg");
  List<String> valueOrders = List.of("min-cost");
  @Nullable Toulbar2 toulbar2;
  ClassLoader plugins = Plan.class.getClassLoader();
  Duration timeLimit = Duration.ofMinutes(1);
  long nodeLimit = Conditions.NO_NODE_LIMIT;
  Set<Technique> techniques = Set.of();
  Duration warmUp = Duration.ofSeconds(1);
  int jobs = 1;
  @Nullable Cluster cluster;
  Consumer<? super Progress> listener = progress -> {};

  Plan copy() {
    Plan copy = new Plan();
    copy.instances = instances;
    copy.bounds = bounds;
    copy.givenBounds = givenBounds;
    copy.variableOrders = variableOrders;
    copy.valueOrders = valueOrders;
    copy.toulbar2 = toulbar2;
    copy.plugins = plugins;
    copy.timeLimit = timeLimit;
    copy.nodeLimit = nodeLimit;
    copy.techniques = techniques;
    copy.warmUp = warmUp;
    copy.jobs = jobs;
    copy.cluster = cluster;
    copy.listener = listener;
    return copy;
  }

  Conditions conditions() {
    return new Conditions(timeLimit, nodeLimit, techniques);
  }

  /** Each bound with each pair of orders, and then toulbar2. */
  List<Contender> contenders() {
    List<Contender> contenders = new ArrayList<>();
    boundsByName()
        .forEach(
            (name, given) -> {
              for (String variableOrder : variableOrders) {
                for (String valueOrder : valueOrders) {
                  contenders.add(new Configuration(name, given, variableOrder, valueOrder));
                }
              }
            });
    if (toulbar2 != null) {
      if (nodeLimit != Conditions.NO_NODE_LIMIT) {
        throw new IllegalArgumentException("toulbar2 cannot keep a node limit. Use a time limit.");
      }
      contenders.add(toulbar2);
    }
    if (contenders.isEmpty()) {
      throw new IllegalArgumentException("There is nothing to compare. Name at least one bound.");
    }
    return contenders;
  }

  private Map<String, @Nullable LowerBound> boundsByName() {
    Map<String, @Nullable LowerBound> byName = new LinkedHashMap<>();
    bounds.forEach(name -> byName.put(name, null));
    for (LowerBound bound : givenBounds) {
      if (byName.containsKey(bound.name())) {
        throw new IllegalArgumentException(
            "Two bounds call themselves \"" + bound.name() + "\". Rename one.");
      }
      byName.put(bound.name(), bound);
    }
    return byName;
  }

  /**
   * Every run, an instance at a time. The instances are shuffled, so that neither the estimate of
   * the time left nor a drift in the machine's speed follows the swept parameter.
   */
  List<Trial> trials(List<Contender> contenders) throws IOException, InterruptedException {
    List<Row> headings = new ArrayList<>();
    for (Contender contender : contenders) {
      headings.add(
          Row.EMPTY
              .with(Column.SETTINGS, conditions().describe())
              .with(Column.CONFIGURATION, contender.name())
              .with(Column.CONFIGURATION_DIGEST, contender.digest(plugins)));
    }
    List<Map.Entry<String, Instance>> named =
        new ArrayList<>(InstanceNames.of(instances).entrySet());
    Collections.shuffle(named, new Random(1));
    List<Trial> trials = new ArrayList<>();
    for (Map.Entry<String, Instance> entry : named) {
      String digest = digest(entry.getValue());
      for (int contender = 0; contender < headings.size(); contender++) {
        Row heading =
            headings
                .get(contender)
                .with(Column.INSTANCE, entry.getKey())
                .with(Column.INSTANCE_DIGEST, digest);
        trials.add(new Trial(entry.getValue(), contender, heading));
      }
    }
    return trials;
  }

  private static String digest(Instance instance) {
    try {
      return instance.digest();
    } catch (IOException unreadable) {
      return ""; // Its runs fail in the same way, and their rows say why.
    }
  }
}
