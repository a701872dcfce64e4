package io.kingpost.cluster.hazelcast;

import com.hazelcast.config.Config;
import com.hazelcast.config.JoinConfig;
import com.hazelcast.config.MultiMapConfig;
import com.hazelcast.config.NetworkConfig;

/**
 * Hazelcast's configuration. A member listens on one address, and calls nobody but the listed
 * members.
 */
final class Settings {
  static final String NAME_ATTRIBUTE = "kingpost.name";
  static final String SHARED_MAP = "kingpost.leaderboards";
  static final int SILENCE_SECONDS = 5;

  private static final int SHARED_SECONDS = 3600;

  private Settings() {}

  static Config of(Membership membership) {
    Config config = new Config().setClusterName("kingpost");
    config.getMemberAttributeConfig().setAttribute(NAME_ATTRIBUTE, membership.name());
    network(config, membership);

    config.setProperty("hazelcast.heartbeat.interval.seconds", "1");
    config.setProperty("hazelcast.max.no.heartbeat.seconds", Integer.toString(SILENCE_SECONDS));
    config.setProperty("hazelcast.wait.seconds.before.join", "0");
    config.setProperty("hazelcast.max.wait.seconds.before.join", "1");
    config.setProperty("hazelcast.merge.first.run.delay.seconds", "2");
    config.setProperty("hazelcast.merge.next.run.delay.seconds", "3");
    config.setProperty("hazelcast.graceful.shutdown.max.wait", "3");
    config.setProperty("hazelcast.shutdownhook.enabled", "false");
    config.setProperty("hazelcast.logging.type", "slf4j");
    config.setProperty("hazelcast.health.monitoring.level", "OFF");
    config.getMetricsConfig().setEnabled(false);

    // It holds a few kilobytes, and needs few partitions and threads.
    config.setProperty("hazelcast.partition.count", "13");
    config.setProperty("hazelcast.operation.thread.count", "2");
    config.setProperty("hazelcast.io.thread.count", "1");
    config.setProperty("hazelcast.event.thread.count", "1");
    config.getMapConfig(SHARED_MAP).setTimeToLiveSeconds(SHARED_SECONDS);
    config
        .getMultiMapConfig("__vertx.subs")
        .setValueCollectionType(MultiMapConfig.ValueCollectionType.SET);
    return config;
  }

  private static void network(Config config, Membership membership) {
    config.setProperty("hazelcast.phone.home.enabled", "false");
    config.setProperty("hazelcast.socket.bind.any", "false");
    config.setProperty("hazelcast.local.localAddress", membership.host());
    NetworkConfig network = config.getNetworkConfig();
    network.setPort(membership.self().getPort()).setPortAutoIncrement(false).setReuseAddress(true);
    JoinConfig join = network.getJoin();
    join.getMulticastConfig().setEnabled(false);
    join.getAutoDetectionConfig().setEnabled(false);
    join.getTcpIpConfig()
        .setEnabled(true)
        .setConnectionTimeoutSeconds(2)
        .setMembers(membership.names());
  }
}
