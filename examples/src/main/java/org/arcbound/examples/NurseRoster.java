package org.arcbound.examples;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.arcbound.engine.model.Solution;
import org.arcbound.engine.model.Variable;
import org.arcbound.solver.Result;
import org.arcbound.solver.Solver;
import org.arcbound.solver.modelling.Condition;
import org.arcbound.solver.modelling.Model;

/**
 * Rosters a ward's eight nurses for two weeks, and plans again when one falls ill. Shows {@code
 * count}, {@code regular}, pins and hints.
 */
public final class NurseRoster {
  private static final int NURSES = 8;
  private static final int DAYS = 14;
  private static final int LONGEST_RUN = 5;
  private static final List<String> WEEK = List.of("Mo", "Tu", "We", "Th", "Fr", "Sa", "Su");

  private enum Shift {
    OFF,
    EARLY,
    LATE,
    NIGHT
  }

  private static final Map<Shift, Integer> COVER =
      Map.of(Shift.OFF, 3, Shift.EARLY, 2, Shift.LATE, 2, Shift.NIGHT, 1);

  /** A wish for a day off, and how much it matters. */
  private record Wish(int nurse, int day, int weight) {}

  private static final List<Wish> WISHES =
      List.of(
          new Wish(0, 2, 3),
          new Wish(1, 2, 2),
          new Wish(2, 2, 5),
          new Wish(5, 2, 4),
          new Wish(3, 5, 4),
          new Wish(4, 8, 2),
          new Wish(1, 11, 5),
          new Wish(4, 11, 3),
          new Wish(6, 11, 4),
          new Wish(7, 11, 6),
          new Wish(0, 12, 3));

  private final Model model = Model.weighted();

  /** By nurse, then by day. */
  private final List<List<Variable<Shift>>> shifts = new ArrayList<>();

  private NurseRoster() {
    for (int nurse = 0; nurse < NURSES; nurse++) {
      addNurse(name(nurse));
    }
    for (int day = 0; day < DAYS; day++) {
      addCover(day);
    }
    for (Wish wish : WISHES) {
      model.prefer(
          name(wish.nurse) + " wants day " + (wish.day + 1) + " off",
          wish.weight,
          shifts.get(wish.nurse).get(wish.day),
          shift -> shift == Shift.OFF);
    }
  }

  private void addNurse(String nurse) {
    List<Variable<Shift>> days =
        IntStream.rangeClosed(1, DAYS)
            .mapToObj(day -> model.variable(nurse + ", day " + day, Shift.class))
            .toList();
    shifts.add(days);
    model.require(nurse + " works 8 or 9 days", Condition.count(days, Shift.OFF, 5, 6));
    model.require(nurse + " works 3 nights at most", Condition.count(days, Shift.NIGHT, 0, 3));
    model.require(
        nurse + " works 5 days in a row at most",
        Condition.regular(
            days,
            0,
            (run, shift) -> {
              int next = shift == Shift.OFF ? 0 : run + 1;
              return next > LONGEST_RUN ? null : next;
            },
            run -> true));
    for (int day = 1; day < DAYS; day++) {
      model.require(
          nurse + " rests between shifts",
          days.get(day - 1),
          days.get(day),
          (before, after) -> after == Shift.OFF || after.compareTo(before) >= 0);
    }
    for (int saturday = 5; saturday < DAYS; saturday += WEEK.size()) {
      model.prefer(
          nurse + " has whole weekends",
          2,
          days.get(saturday),
          days.get(saturday + 1),
          (first, second) -> (first == Shift.OFF) == (second == Shift.OFF));
    }
  }

  private void addCover(int day) {
    List<Variable<Shift>> staff = shifts.stream().map(days -> days.get(day)).toList();
    for (Shift shift : Shift.values()) {
      int needed = COVER.getOrDefault(shift, 0);
      model.require("cover on day " + (day + 1), Condition.count(staff, shift, needed, needed));
    }
  }

  private static String name(int nurse) {
    return "Nurse " + (char) ('A' + nurse);
  }

  /** Keeps the first week as it was worked, and gives Nurse C the next two days off. */
  private Result replan(Solution roster) {
    Map<Variable<?>, Object> pins = roster.toMap();
    shifts.forEach(days -> days.subList(WEEK.size(), DAYS).forEach(pins::remove));
    shifts.get(2).subList(7, 9).forEach(day -> pins.put(day, Shift.OFF));
    return Solver.create().withPins(pins).withHint(roster.toMap()).solve(model.build());
  }

  private Solution print(Result result) {
    Solution roster = result.best().orElseThrow();
    System.out.println(" ".repeat(9) + String.join(" ", WEEK) + " " + String.join(" ", WEEK));
    for (int nurse = 0; nurse < NURSES; nurse++) {
      StringBuilder row = new StringBuilder(name(nurse));
      for (Variable<Shift> day : shifts.get(nurse)) {
        Shift shift = roster.value(day);
        row.append("  ").append(shift == Shift.OFF ? '.' : shift.name().charAt(0));
      }
      System.out.println(row);
    }
    roster.explain().forEach(System.out::println);
    System.out.println(result);
    return roster;
  }

  /** Prints the best roster (Early, Late, Night), and the best one after the change. */
  public static void main(String[] args) {
    NurseRoster ward = new NurseRoster();
    Solution roster = ward.print(Solver.create().solve(ward.model.build()));
    System.out.println();
    System.out.println("Nurse C is ill on the second Monday and Tuesday:");
    ward.print(ward.replan(roster));
  }
}
