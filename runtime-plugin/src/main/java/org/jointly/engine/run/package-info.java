/** The weekly run, its schedule, and the other work that nodes share. */
@NullMarked
package org.jointly.engine.run;

import org.jspecify.annotations.NullMarked;
