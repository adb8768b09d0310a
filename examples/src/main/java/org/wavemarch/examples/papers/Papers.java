package org.wavemarch.examples.papers;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Every reproduction of a paper, or those of the topics that are named, with each figure beside its reference. */
public final class Papers {
    private Papers() {}

    /** Takes the names of topics. All of them together take over an hour on two cores. */
    public static void main(String[] arguments) {
        Map<String, List<Consumer<String[]>>> topics = new LinkedHashMap<>();
        topics.put("solids", List.of(SolidPapers::main));
        topics.put(
                "large",
                List.of(
                        RecursivePapers::main,
                        CrossPapers::main,
                        SweepPapers::main,
                        ClusteringPapers::main,
                        MultipolePapers::main,
                        AcceleratedPapers::main));
        topics.put(
                "galerkin",
                List.of(
                        GalerkinPapers::main,
                        ExtrapolationPapers::main,
                        AdaptivePapers::main,
                        SmoothPapers::main,
                        ContactPapers::main,
                        UnevenPapers::main,
                        GradedPapers::main));
        topics.put("plane", List.of(PlanarClusteringPapers::main, CrackPapers::main, StationaryPapers::main));
        List<String> chosen = List.copyOf(arguments.length == 0 ? topics.keySet() : List.of(arguments));
        if (!topics.keySet().containsAll(chosen)) {
            throw new IllegalArgumentException("The topics are " + topics.keySet() + ".");
        }
        for (String topic : chosen) {
            System.out.println("== " + topic);
            topics.getOrDefault(topic, List.of()).forEach(paper -> paper.accept(new String[0]));
        }
    }
}
