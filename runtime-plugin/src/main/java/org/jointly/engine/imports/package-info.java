/** Bringing groups up to date from files: a whole company's, or one group's. Nothing that they omit is lost. */
@NullMarked
package org.jointly.engine.imports;

import org.jspecify.annotations.NullMarked;
