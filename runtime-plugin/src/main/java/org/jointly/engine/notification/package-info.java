/** The digest of each run, and the queue that gets it to an e-mail list and a webhook. */
@NullMarked
package org.jointly.engine.notification;

import org.jspecify.annotations.NullMarked;
