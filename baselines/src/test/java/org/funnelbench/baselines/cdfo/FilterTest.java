package org.funnelbench.baselines.cdfo;

import static org.assertj.core.api.Assertions.assertThat;

import org.funnelbench.baselines.cdfo.Filter.Pair;
import org.junit.jupiter.api.Test;

class FilterTest {
  @Test
  void acceptsOnlyPairsThatBeatEveryEntryByAMargin() {
    Filter filter = new Filter(10);
    filter.add(new Pair(1, 4));
    filter.add(new Pair(3, 2));

    assertThat(filter.accepts(new Pair(2, 3))).isTrue();
    assertThat(filter.accepts(new Pair(1e9, 0))).isTrue();
    assertThat(filter.accepts(new Pair(3.5, 3))).isFalse();
    assertThat(filter.accepts(new Pair(3 - 1e-9, 2 - 1e-9))).isFalse();
  }

  @Test
  void noObjectiveBuysAViolationAboveTheCeiling() {
    Filter filter = new Filter(10);
    filter.add(new Pair(0, 1));

    assertThat(filter.accepts(new Pair(-1e300, 9))).isTrue();
    assertThat(filter.accepts(new Pair(-1e300, 11))).isFalse();
  }
}
