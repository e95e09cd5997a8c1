/** Public API: the port through which the engine reads an ERP and sends it orders. Adapters sit outside. */
@NullMarked
package org.jointly.engine.port;

import org.jspecify.annotations.NullMarked;
