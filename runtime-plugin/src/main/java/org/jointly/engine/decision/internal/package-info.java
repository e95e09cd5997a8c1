/** Not public API: loading, refitting and asking the policies. */
@NullMarked
package org.jointly.engine.decision.internal;

import org.jspecify.annotations.NullMarked;
