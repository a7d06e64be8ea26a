package org.arcbound.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** One run of the command within this JVM. */
record Invocation(int exit, String out, String err) {
  static Invocation of(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Arrays.stream(args).map(Object::toString).toArray(String[]::new);
    int exit = Arcbound.run(words, new PrintWriter(out), new PrintWriter(err));
    return new Invocation(exit, out.toString(), err.toString());
  }

  /** What a run that went well printed, as a strict parser reads it. */
  JsonObject json() {
    assertEquals("", err);
    assertEquals(0, exit);
    return new GsonBuilder()
        .setStrictness(Strictness.STRICT)
        .create()
        .fromJson(out, JsonObject.class);
  }

  /** The one line with which bad input was refused. */
  String refusal() {
    assertEquals(2, exit, err);
    assertEquals("", out);
    assertEquals(1, err.lines().count(), err);
    return err.strip();
  }
}
