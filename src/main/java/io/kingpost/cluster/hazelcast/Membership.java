package io.kingpost.cluster.hazelcast;

import io.kingpost.input.BadInput;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Where a node listens for the others, and where they all are. Each is {@code HOST:PORT}.
 *
 * @param busPort the port of the event bus, on the same host as {@code self}; 0 for any free one
 */
public record Membership(InetSocketAddress self, List<InetSocketAddress> all, int busPort) {
  /**
   * Reads the flags.
   *
   * @throws BadInput naming the flag that is wrong
   */
  public static Membership parse(String self, List<String> all, int busPort) {
    InetSocketAddress own = address("--cluster-bind", self);
    if (own.isUnresolved()) {
      throw new BadInput("--cluster-bind: the host " + own.getHostString() + " is not known");
    } else if (own.getAddress().isAnyLocalAddress()) {
      throw new BadInput(
          "--cluster-bind: give the one address at which the other nodes reach this one, not "
              + self);
    }
    return new Membership(
        own,
        all.stream()
            .filter(member -> !member.isBlank())
            .map(member -> address("--cluster", member))
            .toList(),
        busPort);
  }

  /** This node's name. */
  public String name() {
    return nameOf(self);
  }

  /** The names of the members that are listed, and of this node. */
  public List<String> names() {
    return Stream.concat(all.stream(), Stream.of(self)).map(Membership::nameOf).distinct().toList();
  }

  String host() {
    return self.getAddress().getHostAddress();
  }

  private static String nameOf(InetSocketAddress address) {
    String host =
        address.isUnresolved() ? address.getHostString() : address.getAddress().getHostAddress();
    return (host.contains(":") ? "[" + host + "]" : host) + ":" + address.getPort();
  }

  private static InetSocketAddress address(String flag, String typed) {
    Matcher parts =
        Pattern.compile("(\\[[0-9a-fA-F:]+]|[\\w.-]+):([1-9][0-9]{0,4})").matcher(typed.strip());
    if (!parts.matches() || Integer.parseInt(parts.group(2)) > 65_535) {
      throw new BadInput(flag + ": " + typed + " is not HOST:PORT, like 10.0.0.1:5701");
    }
    return new InetSocketAddress(parts.group(1), Integer.parseInt(parts.group(2)));
  }
}
