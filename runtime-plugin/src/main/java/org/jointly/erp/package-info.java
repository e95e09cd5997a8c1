/**
 * Adapters for the engine's port: read-only SQL in, and purchase requests in Tryton or import files out. The public
 * types build them from the connection settings, and check those settings.
 */
@NullMarked
package org.jointly.erp;

import org.jspecify.annotations.NullMarked;
