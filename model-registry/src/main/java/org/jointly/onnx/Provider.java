package org.jointly.onnx;

/** Where ONNX Runtime evaluates a graph. */
public enum Provider {
    CPU,
    /** The first CUDA device. It needs {@code onnxruntime_gpu}, which the {@code cuda} Maven profile brings. */
    CUDA
}
