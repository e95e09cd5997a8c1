/** One live proposal for each group and week, from proposed to delivered. */
@NullMarked
package org.jointly.engine.proposal;

import org.jspecify.annotations.NullMarked;
