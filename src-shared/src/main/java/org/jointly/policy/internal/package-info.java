/** The supplier's limits on a whole order, which the steady policies and the planner both obey. */
@NullMarked
package org.jointly.policy.internal;

import org.jspecify.annotations.NullMarked;
