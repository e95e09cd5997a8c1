package org.jointly.onnx;

import static org.jointly.onnx.GraphCheck.refusal;

import ai.onnx.proto.OnnxMl.NodeProto;
import ai.onnx.proto.OnnxMl.TensorProto;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Works out the shape of every tensor from the operators alone, trusting nothing that the file declares. The batch may
 * only be a tensor's first axis, so memory grows with it in proportion, and no state's answer depends on another's.
 */
final class GraphShapes {
    static final long BATCH = -1;

    private static final int MAX_RANK = 3;

    private final Map<String, List<Long>> shapes = new HashMap<>();
    private final Map<String, Long> axes = new HashMap<>();
    private final long mostComputed;
    private double computed;
    private long largestPerState = 1;

    /** @param mostComputed numbers in all the tensors that a run may compute for one state */
    GraphShapes(long mostComputed) {
        this.mostComputed = mostComputed;
    }

    long largestPerState() {
        return largestPerState;
    }

    List<Long> of(String name) {
        List<Long> shape = shapes.get(name);
        if (shape == null) {
            throw refusal("it uses " + name + " before defining it as a tensor of floats");
        }
        return shape;
    }

    void define(String name, List<Long> shape) {
        if (name.isEmpty() || axes.containsKey(name) || shapes.put(name, shape) != null) {
            throw refusal("the tensor name \"" + name + "\" is empty or used twice");
        }
        if (shape.size() > MAX_RANK || shape.lastIndexOf(BATCH) > 0) {
            throw refusal("tensor " + name + " has the shape " + describe(shape));
        }
    }

    void define(TensorProto tensor) {
        String name = tensor.getName();
        List<Long> shape = tensor.getDimsList();
        int bytes = tensor.getRawData().size();
        if (tensor.getDataType() == TensorProto.DataType.INT64_VALUE && shape.equals(List.of(1L))) {
            boolean once = bytes + (long) Long.BYTES * tensor.getInt64DataCount() == Long.BYTES;
            if (!once || shapes.containsKey(name) || axes.put(name, axisIn(tensor)) != null) {
                throw refusal("the axis " + name + " is not defined exactly once");
            }
            return;
        }
        if (tensor.getDataType() != TensorProto.DataType.FLOAT_VALUE) {
            throw refusal("tensor " + name + " holds neither floats nor one axis");
        }
        double stored = tensor.hasRawData() ? (double) bytes / Float.BYTES : tensor.getFloatDataCount();
        if (shape.stream().anyMatch(length -> length < 1) || stored != size(shape)) {
            throw refusal("the data of tensor " + name + " does not fit its shape " + shape);
        }
        define(name, shape);
    }

    void define(NodeProto node) {
        int inputs = switch (node.getOpType()) {
            case "Elu", "Relu" -> 1;
            case "Gemm" -> 3;
            default -> 2;
        };
        if (node.getInputCount() != inputs || node.getOutputCount() != 1) {
            throw refusal(node.getOpType() + " must have " + inputs + " inputs and one output");
        }
        List<Long> first = of(node.getInput(0));
        List<Long> shape = switch (node.getOpType()) {
            case "Elu", "Relu" -> first;
            case "Gemm" -> broadcast(product(first, of(node.getInput(1))), of(node.getInput(2)));
            case "MatMul" -> product(first, of(node.getInput(1)));
            case "Unsqueeze" -> unsqueezed(first, axis(node, first.size() + 1));
            case "ReduceSum" -> reduced(first, node);
            default -> broadcast(first, of(node.getInput(1)));
        };
        define(node.getOutput(0), shape);
        computed += size(shape);
        if (computed > mostComputed) {
            throw refusal("it would compute over " + mostComputed + " numbers for one state");
        }
        if (shape.contains(BATCH)) {
            largestPerState = Math.max(largestPerState, (long) size(shape));
        }
    }

    static String describe(List<Long> shape) {
        return shape.stream()
                .map(length -> length == BATCH ? "batch" : length.toString())
                .collect(Collectors.joining(", ", "[", "]"));
    }

    private static long axisIn(TensorProto tensor) {
        return tensor.getInt64DataCount() == 1
                ? tensor.getInt64Data(0)
                : tensor.getRawData()
                        .asReadOnlyByteBuffer()
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .getLong();
    }

    private int axis(NodeProto node, int rank) {
        Long axis = axes.get(node.getInput(1));
        if (axis == null || axis < -rank || axis >= rank) {
            throw refusal(node.getOpType() + " needs one constant axis of its tensor");
        }
        return Math.floorMod(axis, rank);
    }

    private static List<Long> unsqueezed(List<Long> shape, int axis) {
        List<Long> result = new ArrayList<>(shape);
        result.add(axis, 1L);
        return result;
    }

    private List<Long> reduced(List<Long> shape, NodeProto node) {
        int axis = axis(node, shape.size());
        List<Long> result = new ArrayList<>(shape);
        if (result.remove(axis) == BATCH) {
            throw refusal("it sums over the batch");
        }
        boolean kept = node.getAttributeCount() == 0 || node.getAttribute(0).getI() != 0;
        return kept ? unsqueezed(result, axis) : result;
    }

    private static List<Long> product(List<Long> left, List<Long> right) {
        int leftRank = left.size();
        int rightRank = right.size();
        if (leftRank < 2
                || rightRank < 2
                || left.get(leftRank - 1).longValue()
                        != right.get(rightRank - 2).longValue()) {
            throw refusal("it multiplies matrices of shapes " + describe(left) + " and " + describe(right));
        }
        List<Long> result = broadcast(left.subList(0, leftRank - 2), right.subList(0, rightRank - 2));
        result.add(left.get(leftRank - 2));
        result.add(right.get(rightRank - 1));
        return result;
    }

    private static List<Long> broadcast(List<Long> left, List<Long> right) {
        List<Long> result = new ArrayList<>();
        for (int fromEnd = Math.max(left.size(), right.size()); fromEnd > 0; fromEnd--) {
            long one = fromEnd > left.size() ? 1 : left.get(left.size() - fromEnd);
            long other = fromEnd > right.size() ? 1 : right.get(right.size() - fromEnd);
            if (one != other && one != 1 && other != 1) {
                throw refusal("it combines tensors of shapes " + describe(left) + " and " + describe(right));
            }
            result.add(one == 1 ? other : one);
        }
        return result;
    }

    /** The numbers in a tensor for a batch of one, as a double so that it cannot overflow. */
    private static double size(List<Long> shape) {
        return shape.stream().mapToDouble(Math::abs).reduce(1, (a, b) -> a * b);
    }
}
