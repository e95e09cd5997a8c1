/** Not public API: the steps of runs and back-tests, and the threads that take them. */
@NullMarked
package org.jointly.engine.run.internal;

import org.jspecify.annotations.NullMarked;
