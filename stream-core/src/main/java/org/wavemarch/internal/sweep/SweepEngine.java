package org.wavemarch.internal.sweep;

import java.util.List;
import org.wavemarch.internal.march.FarField;
import org.wavemarch.internal.march.FrequencySystem;
import org.wavemarch.internal.march.RowBlock;
import org.wavemarch.internal.march.Tap;
import org.wavemarch.internal.pipeline.RecordEngine;
import org.wavemarch.internal.pipeline.Settings;
import org.wavemarch.stream.Reading;
import org.wavemarch.stream.Step;
import reactor.core.Disposable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Sinks;

/** An assembled sweep. */
public final class SweepEngine extends DataStage implements RecordEngine {
    final SweepSetup setup;
    final FrequencySystem equations;
    final List<Tap> taps;

    SweepEngine(SweepSetup setup, FrequencySystem equations) {
        super(
                setup,
                equations.kernels().name(),
                equations.system().rows().stream().mapToLong(RowBlock::bytes).sum()
                        + equations.system().far().stream()
                                .mapToLong(FarField::bytes)
                                .sum());
        this.setup = setup;
        this.equations = equations;
        taps = equations.system().taps();
    }

    public FrequencySystem equations() {
        return equations;
    }

    @Override
    public Flux<Reading> readings(Flux<Step> loaded, Settings settings) {
        return Flux.defer(() -> {
            SweepRun run = new SweepRun(this, settings);
            Sinks.Empty<Void> stopped = Sinks.empty();
            Runnable stop = () -> {
                run.stop();
                stopped.tryEmitEmpty();
            };
            return Flux.using(
                    () -> settings.onStop(stop),
                    listener -> Recording.of(setup.outline(), settings.end, loaded)
                            .takeUntilOther(stopped.asMono())
                            .flatMapMany(recording ->
                                    Flux.defer(() -> run.readings(recording)).subscribeOn(settings.scheduler())),
                    Disposable::dispose);
        });
    }
}
