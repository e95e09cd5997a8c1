package org.jointly.bsde;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDManager;
import ai.djl.ndarray.types.DataType;
import ai.djl.ndarray.types.Shape;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;

/**
 * Native memory, allocated once, through which floats reach the device. DJL would allocate a new buffer for each tensor,
 * which only the garbage collector frees. On the CPU the tensor shares this memory, so it is good until the next use.
 */
public final class DeviceBuffer {
    private final ByteBuffer bytes;
    private final FloatBuffer floats;

    public DeviceBuffer(int capacity) {
        bytes = ByteBuffer.allocateDirect(Float.BYTES * capacity).order(ByteOrder.nativeOrder());
        floats = bytes.asFloatBuffer();
    }

    public DeviceBuffer add(float[] source, int from, int length) {
        floats.put(source, from, length);
        return this;
    }

    void add(float number) {
        floats.put(number);
    }

    /** All that was added since the last call, as a matrix. */
    public NDArray toTensor(NDManager manager, int columns) {
        int length = floats.position();
        floats.clear();
        ByteBuffer filled = bytes.slice(0, Float.BYTES * length).order(ByteOrder.nativeOrder());
        return manager.create(filled, new Shape(length / columns, columns), DataType.FLOAT32);
    }
}
