/** Not public API: the steps of an import, and what it remembers. */
@NullMarked
package org.jointly.engine.imports.internal;

import org.jspecify.annotations.NullMarked;
