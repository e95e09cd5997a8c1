/** Not public API: making, storing and delivering proposals. */
@NullMarked
package org.jointly.engine.proposal.internal;

import org.jspecify.annotations.NullMarked;
