package org.funnelbench.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.funnelbench.cli.Invocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolveCommandTest {
  /** The maximum is 2 at (1, 1), where grad f = (1, 1) and grad c1 = (2, 2). */
  private static final String DISC =
      "start = [0, 0]\nmaximize = 'x1 + x2'\nconstraints = ['x1^2 + x2^2 <= 2', 'x1 >= -5']";

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace('\\', '\n'));
  }

  @ParameterizedTest
  @ValueSource(strings = {"funnel", "cobyla"})
  void findsAMaximumWithItsActiveConstraintsAndMultipliers(String solver) throws IOException {
    Invocation run = Invocation.of("solve", file("p.toml", DISC), "--json", "--solver", solver);
    JsonNode json = run.json();
    assertThat(run.status()).isZero();
    assertThat(json.get("status").asText()).isEqualTo("converged");
    assertThat(json.get("f").asDouble()).isCloseTo(2, within(1e-3));
    assertThat(json.at("/x/1").asDouble()).isCloseTo(1, within(1e-2));
    assertThat(json.findValuesAsText("active")).containsExactly("true", "false");
    assertThat(json.at("/constraints/0/multiplier").asDouble()).isCloseTo(-0.5, within(1e-2));
  }

  @Test
  void showsPeopleTheSummaryTheLogAndThePlot() throws IOException {
    Invocation run = Invocation.of("solve", file("p.toml", DISC), "--log", "--plot", folder);
    assertThat(run.out())
        .contains("(maximized)", "converged: ")
        .containsPattern("c1 .* active +-0\\.[45].* x1\\^2 \\+ x2\\^2 <= 2");
    assertThat(run.err()).startsWith("iteration  evaluations");
    List<Double> plotted =
        Files.readAllLines(folder.resolve("convergence.csv")).stream()
            .skip(1)
            .map(line -> Double.valueOf(line.split(",", -1)[2]))
            .toList();
    assertThat(plotted).isSorted().startsWith(0.0);
    assertThat(plotted.get(plotted.size() - 1)).isCloseTo(2, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource({"--budget=2, budget, 1", "--target=0.5, target, 0", "--time-limit=1e-9, timeout, 1"})
  void eachLimitHasItsStatus(String limit, String status, int exit) throws IOException {
    Invocation run = Invocation.of("solve", file("p.toml", DISC), "--json", limit);
    assertThat(run.json().get("status").asText()).isEqualTo(status);
    assertThat(run.status()).isEqualTo(exit);
  }

  @Test
  void aValueThatIsNotFiniteIsNull() throws IOException {
    Path problem = file("p.toml", "start = [1]\\minimize = 'sqrt(-1 - x1^2)'");
    Invocation run = Invocation.of("solve", problem, "--json", "--budget=3");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.json().get("f").isNull()).isTrue();
    assertThat(run.err()).contains("evaluation 1 failed: f is NaN");
  }

  @ParameterizedTest
  @CsvSource({
    "--budget=0, --budget",
    "--tolerance=NaN, --tolerance",
    "--noise=-1, --noise",
    "--jobs=0, --jobs",
    "--time-limit=soon, 12h",
    "--solver=funel, 'funnel'",
    "--retry-failed, needs --history"
  })
  void aBadOptionIsNamed(String option, String message) {
    Invocation run = Invocation.of("solve", "HS71", option);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x1,x2,f,c1,c2\\0.5,1.25,1.75,1.8125,0.5\\9,9,NaN,,",
        "Sweep of May\\run;F;C2;C1;X2;X1\\1;1,75;0,5;1,8125;1,25;0,5",
        "x[0],x[1],objective,g0,g1\\0.5,1.25,1.75,1.8125,0.5",
        "id,width,height,f\\1,0.5,1.25,1.75",
        "f,violation,x1,x2\\1.75,0,0.5,1.25",
        "0.5 1.25 1.75 1.8125 0.5"
      })
  void anEarlierEvaluationIsReturnedIfNothingBeatsIt(String table) throws IOException {
    Path earlier = file("e.csv", table);
    Invocation run =
        Invocation.of(
            "solve",
            file("p.toml", DISC),
            "--json",
            "--solver=cobyla",
            "--budget=1",
            "--earlier",
            earlier);
    assertThat(run.out()).as(run.err()).contains("\"x\":[0.5,1.25],\"f\":1.75", "\"value\":1.8125");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a,b,gain\\0,1,1                     | --earlier-columns
          x1,x2,x3,f\\0,1,1,1                 | do not fit
          x1,x2,f,c1\\0,1,1,1                 | do not fit
          x1,x2,f\\0,1,1\\,1,1                | line 3, column 'x1'
          run,x1,x2,f\\1,0,1,1\\Mean,0,1,1    | totals
          """)
  void unclearEarlierEvaluationsAreRefused(String table, String message) throws IOException {
    Invocation run =
        Invocation.of("solve", file("p.toml", DISC), "--earlier", file("e.csv", table));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  @Test
  void earlierColumnsCanBeNamed() throws IOException {
    Path earlier = file("e.csv", "gain,b,a\\1.75,1.25,0.5");
    Invocation run =
        Invocation.of(
            "solve",
            file("p.toml", DISC),
            "--json",
            "--solver=cobyla",
            "--budget=1",
            "--earlier=" + earlier,
            "--earlier-columns=a,b,1");
    assertThat(run.out()).contains("\"x\":[0.5,1.25],\"f\":1.75");
  }
}
