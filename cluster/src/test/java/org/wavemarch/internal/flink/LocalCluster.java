package org.wavemarch.internal.flink;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.core.execution.JobClient;
import org.apache.flink.runtime.minicluster.MiniCluster;
import org.apache.flink.runtime.minicluster.MiniClusterConfiguration;
import org.apache.flink.runtime.minicluster.MiniClusterJobClient;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.graph.StreamGraph;

/** Flink's MiniCluster on loopback, with one task manager of two slots. */
final class LocalCluster implements AutoCloseable {
    final MiniCluster flink;

    LocalCluster(Map<String, String> settings) throws Exception {
        Configuration configuration = Configuration.fromMap(settings);
        Stream.of(
                        "rest.address",
                        "rest.bind-address",
                        "jobmanager.rpc.address",
                        "jobmanager.bind-host",
                        "taskmanager.host",
                        "taskmanager.bind-host")
                .forEach(key -> configuration.setString(key, "127.0.0.1"));
        configuration.setString("rest.bind-port", "0");
        flink = new MiniCluster(new MiniClusterConfiguration.Builder()
                .setConfiguration(configuration)
                .setCommonBindAddress("127.0.0.1")
                .setNumSlotsPerTaskManager(2)
                .build());
        flink.start();
    }

    /** Does what {@code flink run} does with these {@code -D} settings and arguments, and returns the job. */
    JobClient run(Map<String, String> settings, String... arguments) throws Exception {
        CompletableFuture<JobClient> submitted = new CompletableFuture<>();
        Configuration configuration = Configuration.fromMap(settings);
        configuration.setString("pipeline.generic-types", "false");
        Jobs.run(
                new StreamExecutionEnvironment(configuration) {
                    @Override
                    public JobClient executeAsync(StreamGraph graph) {
                        submitted.complete(new MiniClusterJobClient(
                                flink.submitJob(graph).join().getJobID(),
                                flink,
                                getClass().getClassLoader(),
                                MiniClusterJobClient.JobFinalizationBehavior.NOTHING));
                        return submitted.join();
                    }
                },
                arguments);
        return submitted.join();
    }

    @Override
    public void close() {
        flink.closeAsync().join();
    }
}
