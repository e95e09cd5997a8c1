package org.jointly.onnx;

import ai.onnx.proto.OnnxMl.AttributeProto;
import ai.onnx.proto.OnnxMl.GraphProto;
import ai.onnx.proto.OnnxMl.ModelProto;
import ai.onnx.proto.OnnxMl.NodeProto;
import ai.onnx.proto.OnnxMl.OperatorSetIdProto;
import ai.onnx.proto.OnnxMl.TensorProto;
import ai.onnx.proto.OnnxMl.TensorShapeProto;
import ai.onnx.proto.OnnxMl.TypeProto;
import ai.onnx.proto.OnnxMl.ValueInfoProto;
import com.google.protobuf.ByteString;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Assembles an ONNX model node by node. Each method returns the name of the tensor that it adds. */
final class GraphBuilder {
    static final int IR_VERSION = 8;
    static final int OPSET = 17;

    private final GraphProto.Builder graph = GraphProto.newBuilder();
    private final Map<Integer, String> axes = new HashMap<>();

    GraphBuilder() {
        this("policy");
    }

    GraphBuilder(String name) {
        graph.setName(name);
    }

    /** Declares an input whose first dimension is the batch. */
    String input(String name, int... dimensions) {
        graph.addInput(batched(name, dimensions));
        return name;
    }

    /** Declares the result of the latest node as an output whose first dimension is the batch. */
    String output(String name, String latest, int... dimensions) {
        NodeProto.Builder node = graph.getNodeBuilder(graph.getNodeCount() - 1);
        if (!node.getOutput(0).equals(latest)) {
            throw new IllegalArgumentException(latest + " is not the result of the latest node");
        }
        node.setOutput(0, name);
        graph.addOutput(batched(name, dimensions));
        return name;
    }

    String constant(float[] values, int... dimensions) {
        ByteBuffer raw = ByteBuffer.allocate(Float.BYTES * values.length).order(ByteOrder.LITTLE_ENDIAN);
        raw.asFloatBuffer().put(values);
        TensorProto.Builder tensor = TensorProto.newBuilder()
                .setDataType(TensorProto.DataType.FLOAT_VALUE)
                .setRawData(ByteString.copyFrom(raw));
        Arrays.stream(dimensions).forEach(tensor::addDims);
        return initializer(tensor);
    }

    String constant(double value) {
        return constant(new float[] {(float) value});
    }

    String vector(double[] values) {
        return constant(flatten(new double[][] {values}), values.length);
    }

    String matrix(double[][] rows) {
        return constant(flatten(rows), rows.length, rows[0].length);
    }

    String node(String operator, String... inputs) {
        return add(NodeProto.newBuilder().setOpType(operator).addAllInput(List.of(inputs)));
    }

    /** Sums over one axis, which disappears. */
    String sum(String tensor, int axis) {
        return add(NodeProto.newBuilder()
                .setOpType("ReduceSum")
                .addInput(tensor)
                .addInput(axis(axis))
                .addAttribute(AttributeProto.newBuilder()
                        .setName("keepdims")
                        .setType(AttributeProto.AttributeType.INT)
                        .setI(0)));
    }

    /** Inserts an axis of length one. */
    String unsqueeze(String tensor, int axis) {
        return node("Unsqueeze", tensor, axis(axis));
    }

    byte[] toBytes() {
        return ModelProto.newBuilder()
                .setIrVersion(IR_VERSION)
                .setProducerName("Jointly")
                .addOpsetImport(OperatorSetIdProto.newBuilder().setVersion(OPSET))
                .setGraph(graph)
                .build()
                .toByteArray();
    }

    private String axis(int axis) {
        return axes.computeIfAbsent(
                axis,
                value -> initializer(TensorProto.newBuilder()
                        .setDataType(TensorProto.DataType.INT64_VALUE)
                        .addDims(1)
                        .addInt64Data(value)));
    }

    private String initializer(TensorProto.Builder tensor) {
        String name = "c" + graph.getInitializerCount();
        graph.addInitializer(tensor.setName(name));
        return name;
    }

    private String add(NodeProto.Builder node) {
        String name = "t" + graph.getNodeCount();
        graph.addNode(node.addOutput(name));
        return name;
    }

    private static float[] flatten(double[][] rows) {
        int columns = rows[0].length;
        float[] flat = new float[rows.length * columns];
        for (int at = 0; at < flat.length; at++) {
            flat[at] = (float) rows[at / columns][at % columns];
        }
        return flat;
    }

    private static ValueInfoProto batched(String name, int... dimensions) {
        TensorShapeProto.Builder shape = TensorShapeProto.newBuilder();
        shape.addDimBuilder().setDimParam("batch");
        for (int dimension : dimensions) {
            shape.addDimBuilder().setDimValue(dimension);
        }
        return ValueInfoProto.newBuilder()
                .setName(name)
                .setType(TypeProto.newBuilder()
                        .setTensorType(TypeProto.Tensor.newBuilder()
                                .setElemType(TensorProto.DataType.FLOAT_VALUE)
                                .setShape(shape)))
                .build();
    }
}
