/** The model bundle, one zip that carries a group's policies from the trainer to the plugin, and its loading. */
@NullMarked
package org.jointly.bundle;

import org.jspecify.annotations.NullMarked;
