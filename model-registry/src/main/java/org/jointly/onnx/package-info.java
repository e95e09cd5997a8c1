/**
 * The network as an ONNX graph: writing it, checking it before it is loaded, running it, and the test that turns its
 * output into "order" or "wait".
 */
@NullMarked
package org.jointly.onnx;

import org.jspecify.annotations.NullMarked;
