package org.arcbound.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.arcbound.engine.plugin.LowerBound;
import org.arcbound.engine.plugin.Plugin;
import org.arcbound.engine.plugin.ValueOrder;
import org.arcbound.engine.plugin.VariableOrder;
import org.arcbound.instances.Format;
import org.arcbound.solver.Kernel;
import org.arcbound.solver.Plugins;
import org.arcbound.solver.Technique;
import org.jspecify.annotations.Nullable;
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
    return builder.paramLabel(option.label).completionCandidates(candidates(option)).build();
  }

  private static @Nullable List<String> candidates(SolveOption option) {
    return switch (option) {
      case BOUND -> pluginNames(LowerBound.class);
      case VARIABLE_ORDER -> pluginNames(VariableOrder.class);
      case VALUE_ORDER -> pluginNames(ValueOrder.class);
      case FORMAT -> Stream.of(Format.values()).map(Names::of).toList();
      case KERNEL -> Stream.of(Kernel.values()).map(Names::of).toList();
      case WITHOUT -> Stream.of(Technique.values()).map(Names::of).toList();
      default -> null;
    };
  }

  private static List<String> pluginNames(Class<? extends Plugin> kind) {
    Stream<String> builtIn = Plugins.all(kind, kind.getClassLoader()).stream().map(Plugin::name);
    return Stream.concat(Stream.of("auto"), builtIn).toList();
  }

  @Override
  public Integer call() throws IOException {
    CommandLine line = spec.commandLine();
    return new SolveCommand(arguments(line.getParseResult()), line.getOut(), line.getErr()).run();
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
