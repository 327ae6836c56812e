package org.funnelbench.cli.solvers;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.funnelbench.cli.solvers.remote.SolverSource;
import picocli.CommandLine.Option;

/** The options that add users' own solvers, for any command that takes solvers. */
public final class OutsideSolvers {
  @Option(
      names = "--plugin",
      paramLabel = "JAR",
      description = "A jar with solvers of your own, or a folder of jars. May be repeated.")
  private List<Path> plugins = new ArrayList<>();

  @Option(
      names = "--program",
      paramLabel = "COMMAND",
      description = "A program that offers solvers over the line protocol. May be repeated.")
  private List<String> programs = new ArrayList<>();

  /** Returns the built-in solvers and these. Closing the catalog ends their processes. */
  public SolverCatalog open() {
    SolverCatalog catalog = SolverCatalog.builtIn();
    try {
      for (Path plugin : plugins) {
        SolverSource source = SolverSource.plugin(plugin);
        catalog.addAll(
            source, plugin.toString(), CodeFingerprints.ofJars(SolverSource.jars(plugin)));
      }
      for (String program : programs) {
        List<String> command = SolverSource.words(program);
        String fingerprint = CodeFingerprints.ofCommand(command, Path.of(""));
        catalog.addAll(SolverSource.program(command), program, fingerprint);
      }
      return catalog;
    } catch (RuntimeException failure) {
      catalog.close();
      throw failure;
    }
  }
}
