package org.jointly.onnx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import ai.onnx.proto.OnnxMl.ModelProto;
import ai.onnx.proto.OnnxMl.TensorProto;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtProvider;
import com.google.protobuf.InvalidProtocolBufferException;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jointly.problem.InputException;
import org.junit.jupiter.api.Test;

class PolicyGraphTest {
    private static final byte[] ONNX = RandomFunctions.of(3, 2, 8).toOnnx();

    @Test
    void withoutCudaTheGraphRunsOnTheProcessorAndSaysSo() {
        assumeFalse(OrtEnvironment.getAvailableProviders().contains(OrtProvider.CUDA), "This build has CUDA");
        try (PolicyGraph asked = PolicyGraph.load(ONNX, 3, Provider.CUDA);
                PolicyGraph plain = PolicyGraph.load(ONNX, 3)) {
            assertThat(asked.provider()).isEqualTo(Provider.CPU);
            assertThat(asked.run(PolicyGraph.VALUE, new float[3], 1))
                    .isEqualTo(plain.run(PolicyGraph.VALUE, new float[3], 1));
        }
    }

    @Test
    void anAnswerThatIsNotFiniteIsAFault() {
        try (PolicyGraph graph = PolicyGraph.load(ONNX, 3)) {
            assertThatThrownBy(() -> graph.run(PolicyGraph.VALUE, new float[] {0, Float.NaN, 0}, 1))
                    .isInstanceOf(NetworkException.class)
                    .hasMessageContaining("not finite");
        }
    }

    @Test
    void closingUnderARunEndsItWithAFault() throws InterruptedException {
        PolicyGraph graph = PolicyGraph.load(ONNX, 3);
        CountDownLatch running = new CountDownLatch(1);
        CompletableFuture<Void> runs = CompletableFuture.runAsync(() -> {
            while (true) {
                graph.run(PolicyGraph.NO_ACTION, new float[3 * 20_000], 20_000);
                running.countDown();
            }
        });
        assertThat(running.await(2, TimeUnit.MINUTES)).isTrue();
        graph.close();

        assertThatThrownBy(() -> runs.get(2, TimeUnit.MINUTES))
                .cause()
                .isInstanceOf(NetworkException.class)
                .hasMessageContaining("unloaded");
    }

    @Test
    void aGraphForAnotherNumberOfItemsIsRefused() {
        assertRefused(ONNX, 4, "it takes 3 items, but the problem has 4");
    }

    @Test
    void aTruncatedGraphIsRefused() {
        assertRefused(Arrays.copyOf(ONNX, ONNX.length / 2), 3, "damaged");
    }

    @Test
    void anOperatorOutsideTheListIsRefused() throws InvalidProtocolBufferException {
        assertRefused(
                changed(model -> model.getGraphBuilder().getNodeBuilder(0).setOpType("Loop")), 3, "operator Loop");
    }

    @Test
    void weightsKeptInAnotherFileAreRefused() throws InvalidProtocolBufferException {
        byte[] onnx = changed(model ->
                model.getGraphBuilder().getInitializerBuilder(0).setDataLocation(TensorProto.DataLocation.EXTERNAL));
        assertRefused(onnx, 3, "external data");
    }

    @Test
    void aGraphThatLacksAnOutputIsRefused() throws InvalidProtocolBufferException {
        assertRefused(changed(model -> model.getGraphBuilder().removeOutput(0)), 3, "no output value");
    }

    private static byte[] changed(Consumer<ModelProto.Builder> change) throws InvalidProtocolBufferException {
        ModelProto.Builder model = ModelProto.parseFrom(ONNX).toBuilder();
        change.accept(model);
        return model.build().toByteArray();
    }

    private static void assertRefused(byte[] onnx, int items, String reason) {
        assertThatThrownBy(() -> PolicyGraph.load(onnx, items))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(reason);
    }
}
