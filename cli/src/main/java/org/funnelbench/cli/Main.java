package org.funnelbench.cli;

import org.funnelbench.cli.problems.ProblemsCommand;
import org.funnelbench.cli.profile.ProfileCommand;
import org.funnelbench.cli.report.ReportCommand;
import org.funnelbench.cli.reproduce.ReproduceCommand;
import org.funnelbench.cli.run.RunCommand;
import org.funnelbench.cli.solve.SolveCommand;
import org.funnelbench.cli.solvers.SolversCommand;
import org.funnelbench.engine.internal.input.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The funnelbench command. */
@Command(
    name = "funnelbench",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    subcommands = {
      ReproduceCommand.class,
      SolveCommand.class,
      RunCommand.class,
      ReportCommand.class,
      ProfileCommand.class,
      ProblemsCommand.class,
      SolversCommand.class
    })
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.exit(commandLine().execute(args));
  }

  /** Returns the command, ready to execute. Tests redirect its output and error streams. */
  public static CommandLine commandLine() {
    return new CommandLine(new Main())
        .setExpandAtFiles(false)
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> {
              command.getErr().println("funnelbench: " + failure.getMessage());
              return failure instanceof BadInputException ? 2 : 1;
            });
  }
}
