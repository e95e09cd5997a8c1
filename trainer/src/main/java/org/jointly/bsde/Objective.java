package org.jointly.bsde;

import ai.djl.ndarray.NDManager;

/** A way to work out the loss and its gradient. */
interface Objective {
    /** The loss with penalty β. Its gradient belongs to {@code scope}. */
    Loss.Value evaluate(NDManager scope, ReferencePaths paths, double penalty);
}
