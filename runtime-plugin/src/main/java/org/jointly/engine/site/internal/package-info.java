/** Not public API: how the engine stores records, pages through tables, words its sentences and calls the ERP. */
@NullMarked
package org.jointly.engine.site.internal;

import org.jspecify.annotations.NullMarked;
