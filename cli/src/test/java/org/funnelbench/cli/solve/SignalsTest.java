package org.funnelbench.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.funnelbench.cli.Invocation;
import org.funnelbench.cli.Main;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Ends a real funnelbench process while its program hangs in the fifth call. */
@EnabledOnOs(OS.LINUX)
class SignalsTest {
  @TempDir Path folder;

  private Process startAndAwaitTheHang() throws Exception {
    Scripts.problem(folder, "if [ $call = 5 ]; then " + Scripts.HANG + "; fi\n" + Scripts.BOWL);
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "solve",
                "box.toml",
                "--history=h.csv")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("printed").toFile())
            .start();
    Scripts.await(() -> Scripts.lines(folder.resolve("pids")).size() == 3 || !process.isAlive());
    assertThat(Scripts.survivors(folder)).hasSize(3);
    return process;
  }

  /** Uses SIGTERM, which the JVM treats as Ctrl-C: a background build may ignore SIGINT. */
  @Test
  void aRequestToStopPrintsTheBestPointAndLeavesNoProcess() throws Exception {
    Process process = startAndAwaitTheHang();
    process.destroy();
    assertThat(process.waitFor()).isEqualTo(1);
    assertThat(Scripts.survivors(folder)).isEmpty();
    assertThat(Files.readString(folder.resolve("printed")))
        .contains("stopped: the run was interrupted", "evaluations  4", "\nx2 ");
    assertResumesAsIfUnbroken();
  }

  @Test
  void afterKill9TheGuardianLeavesNoProcess() throws Exception {
    startAndAwaitTheHang().destroyForcibly().waitFor();
    Scripts.await(() -> Scripts.survivors(folder).isEmpty());
    assertResumesAsIfUnbroken();
  }

  private void assertResumesAsIfUnbroken() throws Exception {
    Path problem = folder.resolve("box.toml");
    ObjectNode resumed =
        (ObjectNode)
            Invocation.of("solve", problem, "--json", "--history", folder.resolve("h.csv")).json();
    List<String> calls = Scripts.lines(folder.resolve("calls"));
    assertThat(calls)
        .as("only the broken call is repeated")
        .hasSize(resumed.get("evaluations").asInt() + 1);
    assertThat(resumed.get("replayed").asInt()).isEqualTo(4);
    assertThat(resumed.put("replayed", 0))
        .isEqualTo(Invocation.of("solve", problem, "--json").json());
  }
}
