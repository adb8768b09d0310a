package org.wavemarch.internal.flink;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.apache.flink.api.common.state.ValueState;
import org.apache.flink.api.common.state.ValueStateDescriptor;
import org.apache.flink.api.common.typeinfo.PrimitiveArrayTypeInfo;
import org.apache.flink.metrics.MetricGroup;
import org.apache.flink.runtime.state.StateSnapshotContext;
import org.apache.flink.streaming.api.operators.AbstractStreamOperator;
import org.apache.flink.streaming.api.operators.OneInputStreamOperator;
import org.apache.flink.streaming.runtime.streamrecord.StreamRecord;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wavemarch.internal.flink.FleetRecords.In;
import org.wavemarch.internal.flink.FleetRecords.Out;
import org.wavemarch.internal.output.TextRows;
import org.wavemarch.scenario.Scenario;
import org.wavemarch.stream.Diagnostics;
import org.wavemarch.stream.Model;
import org.wavemarch.stream.Responses;

/**
 * Runs the machines of one slot. They live on the heap, and are written to Flink's keyed state only as a checkpoint is
 * taken, since saving a run costs as much as thousands of its steps. A function could not do that: only an operator
 * may choose the key.
 */
@SuppressWarnings("NullAway.Init") // Flink calls open() first.
final class FleetOperator extends AbstractStreamOperator<Out> implements OneInputStreamOperator<In, Out> {
    private static final long serialVersionUID = 1L;
    private static final Logger WARNINGS = LoggerFactory.getLogger("org.wavemarch");

    /** A machine that has sent nothing for so long leaves the heap, and is read from the state when it returns. */
    private static final long IDLE_NANOS = TimeUnit.MINUTES.toNanos(1);

    private final Shipment files;
    private final Rules rules;
    private transient Model model;
    private transient TextRows rows;
    private transient MeterRegistry registry;
    private transient Diagnostics ofNoMachine;
    private transient ValueState<byte[]> saved;
    private transient Map<String, Active> active;

    private static final class Active {
        final Machine machine;
        boolean changed;
        long savedAt;

        Active(Machine machine) {
            this.machine = machine;
        }
    }

    FleetOperator(Shipment files, Rules rules) {
        this.files = files;
        this.rules = rules;
    }

    @Override
    public void open() throws Exception {
        super.open();
        model = Shared.of(getRuntimeContext(), Model.class, () -> files.read(FleetOperator::load));
        rows = TextRows.jsonLines(model.probeNames(), model.step());
        saved = getPartitionedState(
                new ValueStateDescriptor<>("machine", PrimitiveArrayTypeInfo.BYTE_PRIMITIVE_ARRAY_TYPE_INFO));
        active = new HashMap<>();
        MetricGroup group = getMetricGroup().addGroup("wavemarch");
        group.gauge("machines", active::size);
        registry = new SimpleMeterRegistry();
        registry.config().onMeterAdded(meter -> {
            if (meter instanceof Counter faults && meter.getId().getName().equals("wavemarch.faults")) {
                group.addGroup("kind", meter.getId().getTag("kind")).gauge("faults", () -> (long) faults.count());
            }
        });
        ofNoMachine = Diagnostics.of(registry, WARNINGS::warn);
    }

    private static Model load(Path file) {
        Model model = Responses.isCompiled(file)
                ? Responses.read(file).model()
                : Scenario.load(file).assemble();
        WARNINGS.info("The fleet runs on the {} engine, with {} kernels.", model.engine(), model.kernel());
        return model;
    }

    @Override
    public void processElement(StreamRecord<In> element) throws IOException {
        In record = element.getValue();
        String key = record.key();
        if (key.isEmpty()) {
            ofNoMachine.fault(
                    "malformed",
                    "The record of " + rules.topic() + "-" + record.partition() + " at offset " + record.offset()
                            + " names no machine, and is skipped. Give it a key of 1 to " + FleetRecords.LONGEST_KEY
                            + " bytes.");
            return;
        }
        Active entry = active.get(key);
        if (entry == null) {
            entry = new Active(wake(key));
            active.put(key, entry);
        }
        entry.changed = true;
        entry.machine.take(record.message(rules.topic()), reading -> {
            byte[] line = rows.encode(reading);
            output.collect(new StreamRecord<>(new Out(key, Arrays.copyOf(line, line.length - 1))));
        });
    }

    /** Each machine has its own allowance of warnings, so that a noisy one does not hide another's. */
    private Machine wake(String key) throws IOException {
        Diagnostics own =
                Diagnostics.of(registry, text -> WARNINGS.warn("Machine {}: {}", FleetRecords.shown(key), text));
        byte[] bytes = saved.value();
        return Shared.withoutRetry(() -> new Machine(model, rules, own, bytes));
    }

    /** Flink calls this just before it takes the snapshot of the keyed state. */
    @Override
    public void snapshotState(StateSnapshotContext context) throws Exception {
        super.snapshotState(context);
        long now = System.nanoTime();
        for (Map.Entry<String, Active> named : active.entrySet()) {
            Active entry = named.getValue();
            if (entry.changed) {
                setCurrentKey(named.getKey());
                saved.update(entry.machine.save());
                entry.changed = false;
                entry.savedAt = now;
            }
        }
        active.values().removeIf(entry -> now - entry.savedAt > IDLE_NANOS);
    }
}
