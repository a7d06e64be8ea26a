package org.arcbound.engine.valuation;

/** Pairs of money and lives lost, held as lives × (bankruptcy + 1) + money. */
record MoneyAgainstLives(int bankruptcy) implements ValuationStructure {
  MoneyAgainstLives {
    if (bankruptcy < 1) {
      throw new IllegalArgumentException("Bankruptcy must be at least 1, but is " + bankruptcy);
    }
  }

  @Override
  public String name() {
    return "money against lives";
  }

  @Override
  public long top() {
    return Long.MAX_VALUE;
  }

  private long oneLife() {
    return bankruptcy + 1L;
  }

  @Override
  public long combine(long a, long b) {
    long moneyOfA = a % oneLife();
    long moneyOfB = b % oneLife();
    long added = b - moneyOfB + Math.min(moneyOfB, bankruptcy - moneyOfA);
    return a >= top() - added || b == top() ? top() : a + added;
  }

  @Override
  public boolean isFair() {
    return false;
  }

  @Override
  public String format(long valuation) {
    return valuation == top()
        ? Notation.FORBIDDEN
        : "(" + valuation % oneLife() + ", " + valuation / oneLife() + ")";
  }

  @Override
  public long parse(String text) {
    if (text.strip().equals(Notation.FORBIDDEN)) {
      return top();
    }
    String expected = "\"(money, lives)\" with money up to " + bankruptcy + ", or \"forbidden\"";
    String[] pair = text.strip().replaceFirst("^\\((.*)\\)$", "$1").split(",", -1);
    if (pair.length != 2) {
      throw Notation.refusal(this, text, expected);
    }
    long money = Notation.whole(this, text, pair[0], bankruptcy, expected);
    long lives = Notation.whole(this, text, pair[1], (top() - 1 - money) / oneLife(), expected);
    return lives * oneLife() + money;
  }
}
