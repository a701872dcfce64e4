package io.kingpost.cli.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class TimingsTest {
  @Test
  void aPercentileIsTheMedianOverTheRoundsOfItsNearestRank() {
    Timings timings = new Timings();
    for (long millisEach : List.of(10L, 1L, 2L)) {
      timings.add(
          LongStream.rangeClosed(1, 100).map(i -> (101 - i) * millisEach * 1_000_000).toArray());
    }
    assertThat(
            List.of(
                timings.percentile(0),
                timings.percentile(0.5),
                timings.percentile(0.99),
                timings.percentile(1),
                timings.worst()))
        .containsExactly(2.0, 100.0, 198.0, 200.0, 1000.0);
  }
}
