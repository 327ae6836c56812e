package org.funnelbench.profiles.cost;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RadixSortTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 100, 20_000})
  void agreesWithTheJdkOnAnyBits(int count) {
    double[] values =
        DoubleStream.concat(
                new Random(1).longs(count).mapToDouble(Double::longBitsToDouble),
                DoubleStream.of(
                    0.0, -0.0, 1, 1, Math.nextUp(1.0), Double.NaN, Double.POSITIVE_INFINITY))
            .toArray();
    assertArrayEquals(Arrays.stream(values).sorted().toArray(), RadixSort.sorted(values));
  }
}
