package org.arcbound.solver.modelling;

import java.math.BigDecimal;
import java.util.Map;
import org.arcbound.engine.model.Objective;
import org.arcbound.engine.model.Rule;

/** Undoes, for the total and for each rule, the shifts and level weights that a ledger chose. */
final class DecimalObjective implements Objective {
  private final DecimalUnits units;
  private final Map<String, Ledger.Account> accounts;
  private final Map<Integer, Long> weights;
  private final Objective total;

  /** The level of the hard rules, which must not appear as a level of their own. */
  private final int lowestLevel;

  DecimalObjective(DecimalUnits units, Ledger ledger) {
    this.units = units;
    accounts = ledger.accounts();
    weights = ledger.weights();
    lowestLevel = weights.keySet().stream().min(Integer::compare).orElse(0);
    BigDecimal offset = BigDecimal.ZERO;
    for (Ledger.Account account : accounts.values()) {
      offset = offset.add(account.shift().multiply(BigDecimal.valueOf(weight(account))));
    }
    total = Objective.linear(units.maximises(), units.decimals(), units.read(offset));
  }

  private long weight(Ledger.Account account) {
    return weights.getOrDefault(account.level(), 1L);
  }

  @Override
  public boolean maximises() {
    return total.maximises();
  }

  @Override
  public BigDecimal cost(long valuation) {
    return total.cost(valuation);
  }

  @Override
  public long valuation(BigDecimal cost) {
    return total.valuation(cost);
  }

  @Override
  public BigDecimal ruleCost(Rule rule, int[] assignment, long valuation) {
    Ledger.Account account = account(rule);
    return units.read(account.shift().add(BigDecimal.valueOf(valuation / weight(account))));
  }

  @Override
  public BigDecimal constant() {
    return BigDecimal.ZERO;
  }

  @Override
  public int priority(Rule rule) {
    return account(rule).level();
  }

  private Ledger.Account account(Rule rule) {
    return accounts.getOrDefault(rule.name(), new Ledger.Account(lowestLevel, BigDecimal.ZERO));
  }
}
