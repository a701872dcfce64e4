package io.kingpost.server.rooms;

import java.net.Inet4Address;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;

/** The addresses at which phones may reach this server. Each ends in a slash. */
public interface Addresses {
  /** At least one, the likeliest first. */
  List<String> all();

  /** This machine's own. They are looked up on each call, as a laptop changes networks. */
  static Addresses local(InetAddress bound, IntSupplier port, String basePath) {
    return () ->
        (bound.isAnyLocalAddress() ? ofInterfaces() : List.of(bound))
            .stream()
                .map(
                    address ->
                        "http://"
                            + host(address)
                            + (port.getAsInt() == 80 ? "" : ":" + port.getAsInt())
                            + basePath
                            + "/")
                .toList();
  }

  /** Lower for an address that a phone in the hall is likelier to reach. */
  static int remoteness(String interfaceName, InetAddress address) {
    if (address.isLoopbackAddress()) {
      return 4;
    } else if (address.isLinkLocalAddress()) {
      return 3;
    } else if (interfaceName.matches(
        "(?i)(docker|br-|veth|virbr|vmnet|vboxnet|u?tun|tap|wg|tailscale|zt|cni).*|.*(virtual|vmware|vpn).*")) {
      return 2;
    }
    return address.isSiteLocalAddress() ? 0 : 1;
  }

  private static List<InetAddress> ofInterfaces() {
    Map<InetAddress, Integer> found = new LinkedHashMap<>();
    try {
      for (NetworkInterface card : Collections.list(NetworkInterface.getNetworkInterfaces())) {
        if (card.isUp() && !card.isLoopback()) {
          card.inetAddresses()
              .filter(Inet4Address.class::isInstance)
              .forEach(
                  address ->
                      found.put(
                          address,
                          remoteness(card.getName() + " " + card.getDisplayName(), address)));
        }
      }
    } catch (SocketException noInterfaces) {
      found.clear();
    }
    return found.isEmpty()
        ? List.of(InetAddress.getLoopbackAddress())
        : found.entrySet().stream()
            .sorted(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .toList();
  }

  private static String host(InetAddress address) {
    return address instanceof Inet6Address
        ? "[" + address.getHostAddress().replaceFirst("%.*", "") + "]"
        : address.getHostAddress();
  }
}
