package io.kingpost.cluster.hazelcast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.hazelcast.config.Config;
import com.hazelcast.config.JoinConfig;
import io.kingpost.input.BadInput;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
  @Test
  void aMemberCallsNobodyButTheListedMembers() {
    Config config =
        Settings.of(
            Membership.parse("127.0.0.1:5801", List.of("127.0.0.1:5802", " 127.0.0.1:5801"), 0));
    JoinConfig join = config.getNetworkConfig().getJoin();
    assertThat(
            List.of(
                join.getMulticastConfig().isEnabled(),
                join.getAutoDetectionConfig().isEnabled(),
                config.getNetworkConfig().isPortAutoIncrement()))
        .containsOnly(false);
    assertThat(config.getProperty("hazelcast.phone.home.enabled")).isEqualTo("false");
    assertThat(config.getProperty("hazelcast.socket.bind.any")).isEqualTo("false");
    assertThat(join.getTcpIpConfig().getMembers())
        .containsExactly("127.0.0.1:5802", "127.0.0.1:5801");
  }

  @ParameterizedTest
  @CsvSource({
    "127.0.0.1, HOST:PORT",
    "127.0.0.1:0, HOST:PORT",
    "127.0.0.1:70000, HOST:PORT",
    "0.0.0.0:5701, the one address"
  })
  void aBadAddressIsExplained(String address, String cause) {
    assertThatThrownBy(() -> Membership.parse(address, List.of(), 0))
        .isInstanceOf(BadInput.class)
        .hasMessageContainingAll("--cluster-bind", cause);
  }
}
