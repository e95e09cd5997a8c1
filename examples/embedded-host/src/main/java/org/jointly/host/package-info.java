/** A small Jakarta application with Jointly inside it. Its items and sales are generated. */
@NullMarked
package org.jointly.host;

import org.jspecify.annotations.NullMarked;
