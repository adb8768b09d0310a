package org.wavemarch.internal.live;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.wavemarch.field.Field;
import org.wavemarch.field.Snapshot;
import org.wavemarch.stream.Diagnostics;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Sinks;
import tools.jackson.databind.node.ArrayNode;

/**
 * Packs a run's state on a thread of its own, once for all viewers. A viewer that is ready gets the packets that have
 * changed since its last frame, so a slow one misses frames and nothing piles up for it.
 */
public final class Broadcast implements AutoCloseable {
    private static final long TICK_MILLIS = 33;
    private static final double STATUS_SECONDS = 0.25;
    private static final double BUSY_FRAME_SECONDS = 0.09;

    /** After a picture, so many times its cost must pass before the next. */
    private static final double REST_WHEN_BUSY = 20;

    private static final double REST_WHEN_IDLE = 1;

    private final RunView view;
    private final Diagnostics diagnostics;
    private final Sinks.Many<Map<String, byte[]>> states = Sinks.many().replay().latest();
    private final Map<String, byte[]> slots = new LinkedHashMap<>();
    private final Map<String, Double> due = new HashMap<>();
    private final Map<String, Long> packedCounts = new HashMap<>();
    private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread daemon = new Thread(task, "wavemarch-dashboard");
        daemon.setDaemon(true);
        return daemon;
    });
    private final ScheduledFuture<?> ticks;
    private long pictured;
    private double lastCost;
    private boolean changed;

    public Broadcast(RunView view, Diagnostics diagnostics) {
        this.view = view;
        this.diagnostics = diagnostics;
        ticks = thread.scheduleWithFixedDelay(this::tick, TICK_MILLIS, TICK_MILLIS, TimeUnit.MILLISECONDS);
    }

    /** One viewer's frames, each made when it is asked for. */
    public Flux<List<byte[]>> frames() {
        return Flux.defer(() -> {
            Map<String, byte[]> sent = new HashMap<>();
            return states.asFlux()
                    .onBackpressureLatest()
                    .map(state -> state.entrySet().stream()
                            .filter(slot -> sent.put(slot.getKey(), slot.getValue()) != slot.getValue())
                            .map(Map.Entry::getValue)
                            .toList());
        });
    }

    private static double clock() {
        return (double) System.nanoTime() / 1e9;
    }

    private boolean isDue(String what, double period) {
        double now = clock();
        if (now < due.getOrDefault(what, now)) {
            return false;
        }
        due.put(what, now + period);
        return true;
    }

    private synchronized void tick() {
        try {
            view.observe(clock());
            if (states.currentSubscriberCount() > 0 && isDue("frame", view.isBusy() ? BUSY_FRAME_SECONDS : 0)) {
                publish();
            }
        } catch (RuntimeException failure) {
            diagnostics.fault("dashboard", "The dashboard could not be brought up to date: " + failure);
        }
    }

    private void publish() {
        // Taken before the scene, so that the scene has all of its parts.
        Snapshot snapshot = view.snapshot;
        Signals signals = view.signals;
        boolean newScene = view.sceneChanged.getAndSet(false);
        if (newScene) {
            put(view.packScene());
        }
        if (snapshot != null && snapshot.index() != pictured && isDue("picture", 0)) {
            double start = clock();
            put(picture(snapshot));
            pictured = snapshot.index();
            // One slow picture is the compiler's or the collector's doing.
            double cost = clock() - start;
            due.put("picture", clock() + Math.min(cost, lastCost) * (view.isBusy() ? REST_WHEN_BUSY : REST_WHEN_IDLE));
            lastCost = cost;
        }
        if (signals != null) {
            putTiers("probes", signals.probes);
            putTiers("inputs", signals.inputs);
        }
        if (isDue("status", STATUS_SECONDS) || newScene) {
            put(view.packStatus());
        }
        if (changed) {
            changed = false;
            states.tryEmitNext(new LinkedHashMap<>(slots));
        }
    }

    private Packet picture(Snapshot snapshot) {
        Packet packet = new Packet("picture");
        ArrayNode values = packet.header.put("step", snapshot.index()).putArray("values");
        List<Field> parts = view.parts;
        for (int part = 0; part < parts.size(); part++) {
            values.add(packet.add(parts.get(part).corners() > 4 ? new float[0] : snapshot.values(part)));
        }
        return packet;
    }

    /** The coarser a tier, the less it moves from one frame to the next. */
    private void putTiers(String group, Traces traces) {
        long count = traces.count();
        for (int tier = 0; tier < Traces.TIERS; tier++) {
            String slot = group + tier;
            if (count != packedCounts.getOrDefault(slot, 0L) && isDue(slot, Math.min(1, 0.06 * tier * tier))) {
                packedCounts.put(slot, count);
                put(traces.pack(tier));
            }
        }
    }

    private void put(@Nullable Packet packet) {
        if (packet != null) {
            slots.put(packet.slot, packet.bytes());
            changed = true;
        }
    }

    /** Sends the last state, and ends the viewers' frames. */
    @Override
    public synchronized void close() {
        ticks.cancel(false);
        thread.shutdown();
        view.finish();
        due.clear();
        tick();
        states.tryEmitComplete();
    }
}
