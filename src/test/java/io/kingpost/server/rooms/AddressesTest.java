package io.kingpost.server.rooms;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;
import org.junit.jupiter.api.Test;

class AddressesTest {
  @Test
  void theHallsNetworkComesBeforeVirtualAndLinkLocalOnes() throws UnknownHostException {
    assertThat(
            List.of(
                Addresses.remoteness("wlan0", InetAddress.getByName("192.168.1.20")),
                Addresses.remoteness("eth0", InetAddress.getByName("203.0.113.9")),
                Addresses.remoteness("docker0", InetAddress.getByName("172.17.0.1")),
                Addresses.remoteness("eth1", InetAddress.getByName("169.254.3.4"))))
        .isSorted()
        .doesNotHaveDuplicates();
  }

  @Test
  void aBoundAddressIsTheOnlyOne() throws UnknownHostException {
    assertThat(Addresses.local(InetAddress.getByName("10.0.0.5"), () -> 80, "/quiz").all())
        .containsExactly("http://10.0.0.5/quiz/");
  }
}
