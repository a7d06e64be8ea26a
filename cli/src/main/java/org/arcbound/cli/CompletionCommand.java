package org.arcbound.cli;

import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Prints the script that teaches a shell the commands, their options and the names they take. */
@Command(name = "completion", description = "Print a completion script for bash and zsh.")
@SuppressWarnings("NullAway.Init") // picocli sets the field.
final class CompletionCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Override
  public Integer call() {
    CommandLine everything = Commands.all();
    spec.commandLine().getOut().print(AutoComplete.bash(everything.getCommandName(), everything));
    return 0;
  }
}
