package org.arcbound.examples;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.arcbound.engine.model.Solution;
import org.arcbound.engine.model.Variable;
import org.arcbound.solver.Result;
import org.arcbound.solver.Solver;
import org.arcbound.solver.modelling.Condition;
import org.arcbound.solver.modelling.Model;

/**
 * Puts 24 talks into eight slots of four rooms, so that the fewest people miss a talk that they
 * want. Shows enums, {@code count}, {@code allDifferent} and priority levels.
 */
public final class ConferenceTimetable {
  private static final List<String> ROOMS = List.of("Main hall", "Studio", "Library", "Loft");
  private static final List<Slot> SLOTS = List.of(Slot.values());

  private enum Slot {
    MON_09,
    MON_11,
    MON_14,
    MON_16,
    TUE_09,
    TUE_11,
    TUE_14,
    TUE_16;

    boolean isMonday() {
      return compareTo(TUE_09) < 0;
    }
  }

  private enum Track {
    JVM,
    DATA,
    WEB,
    CLOUD,
    TESTING
  }

  /** A talk, the team that gives it, and how many people said that they want to hear it. */
  private record Talk(String title, Track track, String team, int audience) {}

  private static final List<Talk> TALKS =
      List.of(
          new Talk("Garbage collectors", Track.JVM, "runtime", 210),
          new Talk("Inside the JIT", Track.JVM, "runtime", 170),
          new Talk("Virtual threads", Track.JVM, "platform", 260),
          new Talk("Vector arithmetic", Track.JVM, "analytics", 80),
          new Talk("Faster start-up", Track.JVM, "runtime", 140),
          new Talk("Streams, part 1", Track.DATA, "analytics", 150),
          new Talk("Streams, part 2", Track.DATA, "analytics", 110),
          new Talk("Query planners", Track.DATA, "storage", 130),
          new Talk("Schema migration", Track.DATA, "storage", 90),
          new Talk("Column stores", Track.DATA, "storage", 70),
          new Talk("Accessible forms", Track.WEB, "design", 100),
          new Talk("HTTP caching", Track.WEB, "platform", 160),
          new Talk("Offline first", Track.WEB, "mobile", 60),
          new Talk("Design systems", Track.WEB, "design", 120),
          new Talk("Passkeys", Track.WEB, "security", 190),
          new Talk("Tracing requests", Track.CLOUD, "operations", 180),
          new Talk("Cutting the bill", Track.CLOUD, "operations", 230),
          new Talk("Rolling upgrades", Track.CLOUD, "operations", 100),
          new Talk("Keeping secrets", Track.CLOUD, "security", 140),
          new Talk("Queues that last", Track.CLOUD, "platform", 120),
          new Talk("Property tests", Track.TESTING, "quality", 130),
          new Talk("Mutation tests", Track.TESTING, "quality", 70),
          new Talk("Fuzzing parsers", Track.TESTING, "security", 90),
          new Talk("Flaky tests", Track.TESTING, "mobile", 150));

  private final Model model = Model.weighted();
  private final Map<Talk, Variable<Slot>> slots = new LinkedHashMap<>();

  private ConferenceTimetable() {
    TALKS.forEach(talk -> slots.put(talk, model.variable(talk.title, Slot.class)));
    addRoomsAndSpeakers();
    addAudience();
  }

  private void addRoomsAndSpeakers() {
    List<Variable<Slot>> all = List.copyOf(slots.values());
    for (Slot slot : SLOTS) {
      model.require("rooms at " + slot, Condition.count(all, slot, 0, ROOMS.size()));
    }
    for (String team : TALKS.stream().map(Talk::team).distinct().toList()) {
      model.require(team + " gives one talk at a time", Condition.allDifferent(slotsOf(team)));
    }
    model.require(
        "part 2 follows part 1",
        slotOf("Streams, part 1"),
        slotOf("Streams, part 2"),
        (first, second) ->
            SLOTS.indexOf(second) == SLOTS.indexOf(first) + 1
                && first.isMonday() == second.isMonday());
    for (String team : List.of("runtime", "platform", "analytics")) {
      slotsOf(team)
          .forEach(s -> model.priority(1).prefer(team + " leaves on Monday", 1, s, Slot::isMonday));
    }
  }

  private void addAudience() {
    for (int i = 0; i < TALKS.size(); i++) {
      Talk talk = TALKS.get(i);
      model.prefer(
          "people gone before the last slot",
          talk.audience / 5,
          slotOf(talk.title),
          slot -> slot != Slot.TUE_16);
      for (Talk other : TALKS.subList(0, i)) {
        if (other.track == talk.track) {
          model.prefer(
              "people torn between " + talk.track + " talks",
              Math.min(talk.audience, other.audience) / 2,
              slotOf(talk.title),
              slotOf(other.title),
              (a, b) -> a != b);
        }
      }
    }
  }

  private List<Variable<Slot>> slotsOf(String team) {
    return TALKS.stream().filter(talk -> talk.team.equals(team)).map(slots::get).toList();
  }

  private Variable<Slot> slotOf(String title) {
    return slots.values().stream().filter(v -> v.name().equals(title)).findFirst().orElseThrow();
  }

  /** The best attended talk of a slot gets the largest room. */
  private void print(Solution timetable) {
    printRow("", ROOMS);
    for (Slot slot : SLOTS) {
      List<Talk> talks = new ArrayList<>(TALKS);
      talks.removeIf(talk -> timetable.value(slotOf(talk.title)) != slot);
      talks.sort(Comparator.comparingInt(Talk::audience).reversed());
      printRow(slot.name(), talks.stream().map(Talk::title).toList());
    }
    System.out.println();
    timetable.explain().forEach(System.out::println);
  }

  private static void printRow(String label, List<String> cells) {
    StringBuilder row = new StringBuilder("%-8s".formatted(label));
    cells.forEach(cell -> row.append("%-20s".formatted(cell)));
    System.out.println(row.toString().stripTrailing());
  }

  /** Prints the best timetable and what it costs. */
  public static void main(String[] args) {
    ConferenceTimetable conference = new ConferenceTimetable();
    Result result = Solver.create().solve(conference.model.build());
    Solution best = result.best().orElseThrow();
    conference.print(best);
    System.out.println(result.status() + ", cost by priority " + best.costByPriority());
  }
}
