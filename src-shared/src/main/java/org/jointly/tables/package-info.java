/** Tables as people save them: CSV, TSV and xlsx in any common encoding and spelling, and CSV that stays text. */
@NullMarked
package org.jointly.tables;

import org.jspecify.annotations.NullMarked;
