package org.wavemarch.internal.flink;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.apache.flink.api.dag.Pipeline;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.core.execution.JobClient;
import org.apache.flink.core.execution.PipelineExecutor;
import org.apache.flink.core.execution.PipelineExecutorFactory;
import org.apache.flink.core.execution.PipelineExecutorServiceLoader;
import org.apache.flink.runtime.minicluster.MiniCluster;
import org.apache.flink.runtime.minicluster.MiniClusterConfiguration;
import org.apache.flink.runtime.minicluster.MiniClusterJobClient;
import org.apache.flink.runtime.minicluster.MiniClusterJobClient.JobFinalizationBehavior;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.graph.StreamGraph;

/** Flink's MiniCluster on loopback, with one task manager of two slots. */
final class LocalCluster
        implements PipelineExecutorServiceLoader, PipelineExecutorFactory, PipelineExecutor, AutoCloseable {
    final MiniCluster flink;
    volatile JobClient latest;
    private int taskManager;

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

    /** Does what {@code flink run} does with these {@code -D} settings and arguments, and returns the last job. */
    JobClient run(Map<String, String> settings, String... arguments) throws Exception {
        Configuration configuration = Configuration.fromMap(settings);
        configuration.setString("pipeline.generic-types", "false");
        configuration.setString("execution.target", "local");
        Jobs.run(new StreamExecutionEnvironment(this, configuration, null), arguments);
        return latest;
    }

    @Override
    public CompletableFuture<JobClient> execute(Pipeline pipeline, Configuration settings, ClassLoader loader) {
        return flink.submitJob((StreamGraph) pipeline).thenApply(submitted -> {
            latest = new MiniClusterJobClient(submitted.getJobID(), flink, loader, JobFinalizationBehavior.NOTHING);
            return latest;
        });
    }

    @Override
    public PipelineExecutorFactory getExecutorFactory(Configuration settings) {
        return this;
    }

    @Override
    public PipelineExecutor getExecutor(Configuration settings) {
        return this;
    }

    @Override
    public boolean isCompatibleWith(Configuration settings) {
        return true;
    }

    @Override
    public String getName() {
        return "local";
    }

    @Override
    public Stream<String> getExecutorNames() {
        return Stream.of(getName());
    }

    /** Fails whatever runs, as a crashed machine does, and brings a new one. */
    void replaceTaskManager() throws Exception {
        flink.terminateTaskManager(taskManager++).get();
        flink.startTaskManager();
    }

    @Override
    public void close() {
        flink.closeAsync().join();
    }
}
