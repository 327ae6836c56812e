package org.funnelbench.cli.solve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.funnelbench.cli.Invocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** The three forms of the truss agree with the point where both constraints hold with equality. */
class DesignExampleTest {
  private static final Path EXAMPLE = Path.of("..", "examples", "design");

  private static void assertSolves(String file) throws Exception {
    JsonNode json = Invocation.of("solve", EXAMPLE.resolve(file), "--json").json();
    assertThat(json.get("status").asText()).isEqualTo("converged");
    assertThat(json.get("f").asDouble()).isCloseTo(5.36869, within(1e-3));
    assertThat(json.findValuesAsText("active")).containsExactly("true", "true");
  }

  @Test
  void asFormulas() throws Exception {
    assertSolves("truss.toml");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void asAScript() throws Exception {
    assertSolves("truss-script.toml");
  }

  @Test
  void inJava() throws Exception {
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                EXAMPLE.resolve("Truss.java").toString())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(java.getInputStream().readAllBytes(), UTF_8))
        .contains("converged: 5.37 kg, diameter 4.75 cm, height 0.53 m");
  }
}
