package org.arcbound.experiments;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Comparator;

/** A short mark of some content, by which a later run sees that it has changed. */
final class Digest {
  private final Hasher hasher = Hashing.sha256().newHasher();

  Digest add(byte[] bytes) {
    hasher.putInt(bytes.length).putBytes(bytes);
    return this;
  }

  Digest add(String text) {
    return add(text.getBytes(UTF_8));
  }

  /** Adds the compiled code of a class and of all that its source file nests in it. */
  Digest addCode(Class<?> type) throws IOException {
    Class<?>[] nest = type.getNestMembers();
    Arrays.sort(nest, Comparator.comparing(Class::getName));
    for (Class<?> member : nest) {
      String file = "/" + member.getName().replace('.', '/') + ".class";
      try (InputStream in = member.getResourceAsStream(file)) {
        if (in != null) {
          add(in.readAllBytes());
        }
      }
    }
    return this;
  }

  /** The prefix keeps a spreadsheet from taking a mark such as 123e45 for a number. */
  String finish() {
    return "sha-" + hasher.hash().toString().substring(0, 12);
  }
}
