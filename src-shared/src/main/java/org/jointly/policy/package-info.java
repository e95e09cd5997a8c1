/** The weekly model of a problem, and the policies that decide on it when to order and how much. */
@NullMarked
package org.jointly.policy;

import org.jspecify.annotations.NullMarked;
