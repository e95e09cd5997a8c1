/** Picks the policy that decides for a group, falls back when a network cannot be used, and explains the answer. */
@NullMarked
package org.jointly.engine.decision;

import org.jspecify.annotations.NullMarked;
