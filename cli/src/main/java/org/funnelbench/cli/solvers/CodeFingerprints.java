package org.funnelbench.cli.solvers;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.funnelbench.engine.Solver;
import org.funnelbench.engine.internal.input.BadInputException;
import org.funnelbench.engine.internal.text.TextFiles;
import org.funnelbench.profiles.folder.Hashes;

/** Tells one build of a solver from another, so that their runs are never mixed. */
final class CodeFingerprints {
  private static final Map<String, String> BY_MODULE = new ConcurrentHashMap<>();

  private CodeFingerprints() {}

  /** Covers the solver's module, and the engine on which it rests. */
  static String ofBuiltIn(Solver solver) {
    return Hashes.fingerprint(ofModule(Solver.class), ofModule(solver.getClass()));
  }

  private static String ofModule(Class<?> member) {
    String[] packages = member.getName().split("\\.", 4);
    String module = String.join("/", packages[0], packages[1], packages[2]);
    return BY_MODULE.computeIfAbsent(module, folder -> ofClassPathEntry(locate(member), folder));
  }

  private static Path locate(Class<?> member) {
    try {
      return Path.of(member.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException unusual) {
      throw new IllegalStateException("cannot find the code of " + member.getName(), unusual);
    }
  }

  /**
   * Covers one folder of a jar or class folder. Dates are left out, so a rebuild changes nothing.
   */
  static String ofClassPathEntry(Path entry, String folder) {
    try {
      if (Files.isDirectory(entry)) {
        return ofTree(entry.resolve(folder));
      }
      try (FileSystem jar = FileSystems.newFileSystem(entry)) {
        return ofTree(jar.getPath("/" + folder));
      }
    } catch (IOException failure) {
      throw new BadInputException(entry + ": " + TextFiles.reason(failure), failure);
    }
  }

  private static String ofTree(Path root) throws IOException {
    List<String> sums = new ArrayList<>();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        if (!root.relativize(file).startsWith("META-INF")) {
          CRC32 sum = new CRC32();
          sum.update(Files.readAllBytes(file));
          sums.add(file.getFileName() + " " + sum.getValue());
        }
      }
    }
    Collections.sort(sums);
    return Hashes.fingerprint(sums.toArray(String[]::new));
  }
}
