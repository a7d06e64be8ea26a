package org.arcbound.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** Describes solve to picocli, which gives the help, the usage errors and shell completion. */
final class SolveSyntax implements Callable<Integer> {
  private final CommandSpec spec = CommandSpec.wrapWithoutInspection(this).name("solve");

  static CommandSpec spec() {
    CommandSpec spec = new SolveSyntax().spec;
    spec.usageMessage().description("Find an optimal solution and prove it so.");
    spec.addPositional(
        PositionalParamSpec.builder()
            .index("0")
            .required(true)
            .type(Path.class)
            .paramLabel("FILE")
            .description(ProblemFile.FILE_HELP)
            .build());
    for (SolveOption option : SolveOption.values()) {
      spec.addOption(describe(option));
    }
    return spec;
  }

  private static OptionSpec describe(SolveOption option) {
    OptionSpec.Builder builder = OptionSpec.builder(option.flag()).description(option.help);
    if (!option.takesValue()) {
      return builder.type(boolean.class).arity("0").build();
    }
    boolean isPath = option.label.equals("FILE") || option.label.equals("JAR");
    Class<?> type = isPath ? Path.class : String.class;
    if (option.isRepeatable()) {
      builder.type(List.class).auxiliaryTypes(type);
    } else {
      builder.type(type);
    }
    return builder.paramLabel(option.label).build();
  }

  @Override
  public Integer call() throws IOException {
    CommandLine line = spec.commandLine();
    return new SolveCommand(arguments(line.getParseResult())).run(line.getOut(), line.getErr());
  }

  static SolveArguments arguments(ParseResult parsed) {
    Map<SolveOption, List<String>> options = new EnumMap<>(SolveOption.class);
    for (SolveOption option : SolveOption.values()) {
      if (parsed.hasMatchedOption(option.flag())) {
        List<String> values = parsed.matchedOption(option.flag()).originalStringValues();
        options.put(option, option.takesValue() ? values : List.of());
      }
    }
    return new SolveArguments(parsed.matchedPositional(0).originalStringValues().get(0), options);
  }
}
