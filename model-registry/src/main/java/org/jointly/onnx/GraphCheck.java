package org.jointly.onnx;

import ai.onnx.proto.OnnxMl.AttributeProto;
import ai.onnx.proto.OnnxMl.GraphProto;
import ai.onnx.proto.OnnxMl.ModelProto;
import ai.onnx.proto.OnnxMl.NodeProto;
import ai.onnx.proto.OnnxMl.OperatorSetIdProto;
import ai.onnx.proto.OnnxMl.TensorProto;
import ai.onnx.proto.OnnxMl.TypeProto;
import ai.onnx.proto.OnnxMl.ValueInfoProto;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.MessageOrBuilder;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jointly.problem.InputException;

/**
 * Checks a graph in plain Java before native code sees it: ten arithmetic operators and nothing else, no reference to
 * other files, the agreed inputs and outputs, and a bounded size for every tensor that a run would make.
 */
public final class GraphCheck {
    /** The largest graph accepted. The paper's largest networks take about 40 MB. */
    public static final int MAX_BYTES = 64 << 20;

    private static final int MAX_NODES = 1_000;
    private static final int OLDEST_OPSET = 13;
    private static final Set<String> OPERATORS =
            Set.of("Add", "Sub", "Mul", "Min", "Gemm", "MatMul", "Elu", "Relu", "Unsqueeze", "ReduceSum");

    private GraphCheck() {}

    /**
     * Accepts a policy graph for this many items.
     *
     * @throws InputException saying why the graph is refused
     */
    public static void verify(byte[] onnx, int items) {
        largestTensor(onnx, GraphContract.ofPolicy(items));
    }

    /**
     * Accepts the graph of a demand network.
     *
     * @throws InputException saying why the graph is refused
     */
    public static void verifyDemand(byte[] onnx) {
        largestTensor(onnx, GraphContract.DEMAND);
    }

    /** Verifies the graph, and returns how many numbers its largest tensor holds for each row in the batch. */
    static long largestTensor(byte[] onnx, GraphContract contract) {
        try {
            return check(onnx, contract);
        } catch (Refused refused) {
            throw contract.refusal(String.valueOf(refused.getMessage()));
        }
    }

    private static long check(byte[] onnx, GraphContract contract) {
        GraphProto graph = parse(onnx).getGraph();
        known(graph, "the graph");
        if (graph.getSparseInitializerCount() > 0) {
            throw refusal("it holds sparse tensors");
        }
        if (graph.getNodeCount() > MAX_NODES) {
            throw refusal("it has " + graph.getNodeCount() + " nodes, and the limit is " + MAX_NODES);
        }
        GraphShapes shapes = new GraphShapes(contract.mostComputed());
        checkInput(graph.getInputList(), contract);
        shapes.define(contract.input(), List.of(GraphShapes.BATCH, (long) contract.columns()));
        for (TensorProto tensor : graph.getInitializerList()) {
            checkSelfContained(tensor);
            shapes.define(tensor);
        }
        for (NodeProto node : graph.getNodeList()) {
            checkOperator(node);
            shapes.define(node);
        }
        List<String> outputs =
                graph.getOutputList().stream().map(ValueInfoProto::getName).toList();
        contract.outputs().forEach((name, expected) -> {
            if (!outputs.contains(name) || !shapes.of(name).equals(expected)) {
                throw refusal("it has no output " + name + " of shape " + GraphShapes.describe(expected));
            }
        });
        return shapes.largestPerState();
    }

    /** For the checks to throw. It reaches the caller as an {@link InputException} that names the file. */
    static RuntimeException refusal(String reason) {
        return new Refused(reason);
    }

    private static final class Refused extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Refused(String reason) {
            super(reason);
        }
    }

    private static ModelProto parse(byte[] onnx) {
        if (onnx.length > MAX_BYTES) {
            throw refusal("it has " + onnx.length + " bytes, and the limit is " + MAX_BYTES);
        }
        ModelProto model;
        try {
            model = ModelProto.parseFrom(onnx);
        } catch (InvalidProtocolBufferException e) {
            throw refusal("it is damaged, or is not an ONNX model");
        }
        known(model, "the model");
        if (!model.hasGraph() || model.getTrainingInfoCount() > 0 || model.getFunctionsCount() > 0) {
            throw refusal("it must hold one graph, with no functions and no training data");
        }
        for (OperatorSetIdProto opset : model.getOpsetImportList()) {
            if (!opset.getDomain().isEmpty()) {
                throw refusal("it imports operators from the domain " + opset.getDomain());
            }
            if (opset.getVersion() < OLDEST_OPSET || opset.getVersion() > GraphBuilder.OPSET) {
                throw refusal("it uses operator set " + opset.getVersion() + ", and this release reads " + OLDEST_OPSET
                        + " to " + GraphBuilder.OPSET);
            }
        }
        return model;
    }

    private static void checkInput(List<ValueInfoProto> inputs, GraphContract contract) {
        if (inputs.size() != 1 || !inputs.get(0).getName().equals(contract.input())) {
            throw refusal("its only input must be " + contract.input());
        }
        TypeProto.Tensor type = inputs.get(0).getType().getTensorType();
        if (type.getElemType() != TensorProto.DataType.FLOAT_VALUE
                || type.getShape().getDimCount() != 2
                || type.getShape().getDim(0).hasDimValue()) {
            throw refusal("its input must be a batch of any size, by " + contract.column() + ", of floats");
        }
        long width = type.getShape().getDim(1).getDimValue();
        if (width != contract.columns()) {
            throw refusal("it takes " + width + " " + contract.column() + ", but " + contract.source() + " has "
                    + contract.columns());
        }
    }

    private static void checkSelfContained(TensorProto tensor) {
        known(tensor, "tensor " + tensor.getName());
        if (tensor.getDataLocation() != TensorProto.DataLocation.DEFAULT || tensor.getExternalDataCount() > 0) {
            throw refusal("tensor " + tensor.getName() + " refers to external data");
        }
    }

    private static void checkOperator(NodeProto node) {
        String operator = node.getDomain().isEmpty() ? node.getOpType() : node.getDomain() + "." + node.getOpType();
        if (!OPERATORS.contains(operator)) {
            throw refusal("it uses the operator " + operator + ", and only these are allowed: "
                    + String.join(", ", new TreeSet<>(OPERATORS)));
        }
        known(node, "a node");
        for (AttributeProto attribute : node.getAttributeList()) {
            AttributeProto plain = AttributeProto.newBuilder()
                    .setName("keepdims")
                    .setType(AttributeProto.AttributeType.INT)
                    .setI(attribute.getI())
                    .build();
            if (!operator.equals("ReduceSum") || node.getAttributeCount() > 1 || !attribute.equals(plain)) {
                throw refusal("it gives " + operator + " the attribute " + attribute.getName());
            }
        }
    }

    /** A field that these classes do not know may still mean something to the runtime. */
    private static void known(MessageOrBuilder message, String what) {
        if (!message.getUnknownFields().asMap().isEmpty()) {
            throw refusal(what + " has fields that this release does not know");
        }
    }
}
