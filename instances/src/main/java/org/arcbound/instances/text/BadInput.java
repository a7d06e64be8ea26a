package org.arcbound.instances.text;

/** A fault in the text being read. Whoever opened the file adds its name. */
public final class BadInput extends RuntimeException {
  private final int line;

  /** A fault on a line, counted from 1. */
  public BadInput(int line, String reason) {
    super(reason);
    this.line = line;
  }

  /** A fault whose line is not known here, or that belongs to no line. */
  public BadInput(String reason) {
    this(0, reason);
  }

  /** The line, or 0 if there is none. */
  public int line() {
    return line;
  }

  /** The cause, as a phrase that follows the file and line. */
  public String reason() {
    return String.valueOf(getMessage());
  }

  /** This fault, placed on a line unless it has one. */
  public BadInput at(int fallback) {
    return line > 0 ? this : new BadInput(fallback, reason());
  }

  /** This fault, said to lie in a named part of the file. */
  public BadInput in(String part) {
    return new BadInput(line, part + ": " + reason());
  }

  /** A piece of the input, cut short and made printable, in quotes. */
  public static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < Math.min(text.length(), 60); i++) {
      quoted.append(Character.isISOControl(text.charAt(i)) ? '?' : text.charAt(i));
    }
    return quoted.append(text.length() > 60 ? "...\"" : "\"").toString();
  }
}
