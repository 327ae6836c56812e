package org.funnelbench.testset;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * A program that stands in for a problem's formulas.
 *
 * @param arguments the program and its arguments, as written; no shell reads them
 * @param directory the folder of the problem file
 * @param timeout how long one evaluation may take
 */
public record Command(List<String> arguments, Path directory, Optional<Duration> timeout) {}
