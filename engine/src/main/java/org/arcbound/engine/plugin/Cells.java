package org.arcbound.engine.plugin;

/** Numbers of a plug-in's own, initially 0, that go back to what they were on a backtrack. */
public interface Cells {
  /** The number in a cell. */
  long get(int index);

  /** Changes a cell for this node and those below it. */
  void set(int index, long value);
}
