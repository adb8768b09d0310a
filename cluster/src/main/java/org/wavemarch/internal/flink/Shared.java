package org.wavemarch.internal.flink;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.apache.flink.api.common.JobID;
import org.apache.flink.api.common.functions.RuntimeContext;
import org.apache.flink.runtime.execution.SuppressRestartsException;
import org.jspecify.annotations.Nullable;
import org.wavemarch.stream.InvalidInputException;

/** The one costly thing that a job's slots on a task manager share. It outlives a restart, but not the job. */
final class Shared {
    private static final Map<JobID, Shared> BY_JOB = new ConcurrentHashMap<>();

    private @Nullable Object value;

    private Shared() {}

    /** The first slot to ask makes it, while the others wait. */
    static <T> T of(RuntimeContext context, Class<T> type, Supplier<T> maker) {
        JobID job = context.getJobInfo().getJobId();
        context.registerUserCodeClassLoaderReleaseHookIfAbsent("wavemarch " + job, () -> BY_JOB.remove(job));
        return type.cast(BY_JOB.computeIfAbsent(job, unused -> new Shared()).get(maker));
    }

    /** Does work whose refusal of its input ends the job, because a restart would only repeat it. */
    static <T> T withoutRetry(Supplier<T> work) {
        try {
            return work.get();
        } catch (InvalidInputException refusal) {
            throw new SuppressRestartsException(refusal);
        }
    }

    private synchronized Object get(Supplier<?> maker) {
        if (value == null) {
            value = withoutRetry(maker);
        }
        return value;
    }
}
