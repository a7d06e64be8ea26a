package org.arcbound.instances;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.arcbound.instances.text.BadInput;

/**
 * A file could not be read or written. The message is one line for the user: {@code FILE:LINE:
 * REASON}, or {@code FILE: REASON} if no line is at fault.
 */
public final class InstanceException extends IOException {
  private final String file;
  private final int line;
  private final String reason;

  InstanceException(String file, int line, String reason) {
    super(file + (line > 0 ? ":" + line : "") + ": " + reason);
    this.file = file;
    this.line = line;
    this.reason = reason;
  }

  static InstanceException of(Object file, Exception fault) {
    if (fault instanceof BadInput bad) {
      return new InstanceException(file.toString(), bad.line(), bad.reason());
    } else if (fault instanceof InstanceException placed) {
      return placed;
    }
    InstanceException placed = new InstanceException(file.toString(), 0, reason(fault));
    placed.initCause(fault);
    return placed;
  }

  private static String reason(Exception fault) {
    if (fault instanceof NoSuchFileException) {
      return "no such file or folder";
    } else if (fault instanceof AccessDeniedException) {
      return "permission denied";
    }
    return String.valueOf(
        fault instanceof FileSystemException system ? system.getReason() : fault.getMessage());
  }

  /** The file at fault, which may be the evidence beside the one that was asked for. */
  public String file() {
    return file;
  }

  /** The line at fault, counted from 1, or 0 if the fault belongs to no line. */
  public int line() {
    return line;
  }

  /** What is wrong, without the file and line. */
  public String reason() {
    return reason;
  }
}
