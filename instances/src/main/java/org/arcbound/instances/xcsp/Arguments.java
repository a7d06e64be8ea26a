package org.arcbound.instances.xcsp;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arcbound.instances.text.BadInput;
import org.arcbound.instances.text.Numbers;

/**
 * What a group or a slide puts in place of its template's %0, %1 and %....
 *
 * @param numbered one more than the template's highest number, and so where the rest starts
 */
record Arguments(List<String> entries, int numbered) {
  static final Arguments NONE = new Arguments(List.of(), 0);

  private static final Pattern PARAMETER = Pattern.compile("%(\\d+|\\.\\.\\.)");

  /** Entries for a template, which must use just that many. */
  static Arguments of(Element template, List<String> entries) {
    String text = parameterised(template);
    int numbered = numbered(template);
    if (entries.size() < numbered || (entries.size() > numbered && !text.contains("%..."))) {
      throw new BadInput(
          "the template takes " + numbered + " arguments, but is given " + entries.size());
    }
    return new Arguments(entries, numbered);
  }

  static int numbered(Element template) {
    return PARAMETER
        .matcher(parameterised(template))
        .results()
        .filter(parameter -> !parameter.group(1).equals("..."))
        .mapToInt(parameter -> Numbers.smallInteger(parameter.group(1), "a parameter"))
        .map(number -> Math.max(number, number + 1))
        .max()
        .orElse(0);
  }

  /** Its text, but for the tuples, which can be long and hold no parameter. */
  private static String parameterised(Element template) {
    StringBuilder text = new StringBuilder(template.content);
    for (Element child : template.children) {
      if (!child.name().equals("supports") && !child.name().equals("conflicts")) {
        text.append(' ').append(child.content);
      }
    }
    return text.toString();
  }

  String fill(String text, String separator) {
    return PARAMETER
        .matcher(text)
        .replaceAll(parameter -> Matcher.quoteReplacement(entry(parameter.group(1), separator)));
  }

  private String entry(String parameter, String separator) {
    if (entries.isEmpty()) {
      throw new BadInput("%" + parameter + " stands for nothing here");
    }
    return parameter.equals("...")
        ? String.join(separator, entries.subList(numbered, entries.size()))
        : entries.get(Numbers.smallInteger(parameter, "a parameter"));
  }
}
