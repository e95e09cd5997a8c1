package org.jointly.bsde;

import ai.djl.ndarray.NDManager;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * For each path, the sum over its intervals of G's output times the shock. The paths go through G in pieces, and a second
 * core takes some of the pieces if it is free. That changes no result.
 */
final class Martingales {
    private final Perceptron network;
    private final int items;
    private final int pathLength;
    private final int pathsPerPiece;
    private final Lane own;
    private final Lane second;

    Martingales(Perceptron network, int items, int pathLength, int pathsPerPiece) {
        this.network = network;
        this.items = items;
        this.pathLength = pathLength;
        this.pathsPerPiece = pathsPerPiece;
        own = new Lane(pathsPerPiece * pathLength);
        second = new Lane(pathsPerPiece * pathLength);
    }

    void fill(double[] sums, NDManager scope, ReferencePaths paths) {
        AtomicInteger next = new AtomicInteger();
        SecondCore.alongside(
                () -> takePieces(second, scope, paths, next, sums), () -> takePieces(own, scope, paths, next, sums));
    }

    private double[] takePieces(Lane lane, NDManager scope, ReferencePaths paths, AtomicInteger next, double[] sums) {
        for (int from = next.getAndAdd(pathsPerPiece); from < paths.count; from = next.getAndAdd(pathsPerPiece)) {
            int count = Math.min(pathsPerPiece, paths.count - from);
            lane.states().add(paths.states, from * pathLength, count * pathLength);
            lane.shocks().add(paths.shocks, from * pathLength, count * pathLength);
            try (NDManager piece = scope.newSubManager()) {
                float[] ofPiece = network.outputOnly(lane.states().toTensor(piece, items))
                        .muli(lane.shocks().toTensor(piece, items))
                        .reshape(count, pathLength)
                        .sum(new int[] {1})
                        .toFloatArray();
                for (int path = 0; path < count; path++) {
                    sums[from + path] = ofPiece[path];
                }
            }
        }
        return sums;
    }

    /** One thread's memory. */
    private record Lane(DeviceBuffer states, DeviceBuffer shocks) {
        Lane(int capacity) {
            this(new DeviceBuffer(capacity), new DeviceBuffer(capacity));
        }
    }
}
