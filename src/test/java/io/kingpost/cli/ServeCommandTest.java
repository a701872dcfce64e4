package io.kingpost.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServeCommandTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --cluster 127.0.0.1:5801 --cluster-bind 127.0.0.1:5801 | SQLite
      --cluster 127.0.0.1:5801 --database jdbc:sqlite:x.db | PostgreSQL
      --cluster 127.0.0.1:5801 --database jdbc:postgresql://127.0.0.1/x | --cluster-bind
      --database mysql://127.0.0.1/x | jdbc:postgresql
      --port 70000 | --port
      --base-path /a?b | --base-path
      --public-url school.example | --public-url
      """)
  void badFlagsAreRefusedWithTheReason(String flags, String reason) {
    StringWriter error = new StringWriter();
    int exitCode =
        Main.run(
            new PrintWriter(new StringWriter()),
            new PrintWriter(error),
            ("--bind 127.0.0.1 " + flags).split(" "));
    assertThat(exitCode).isEqualTo(1);
    assertThat(error.toString()).contains(reason);
  }
}
