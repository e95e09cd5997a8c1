/** Not public API: sends the engine's digests by SMTP and HTTP. */
@NullMarked
package org.jointly.notify;

import org.jspecify.annotations.NullMarked;
