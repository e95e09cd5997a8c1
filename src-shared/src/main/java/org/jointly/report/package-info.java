/** Results as HTML pages that load nothing else. */
@NullMarked
package org.jointly.report;

import org.jspecify.annotations.NullMarked;
