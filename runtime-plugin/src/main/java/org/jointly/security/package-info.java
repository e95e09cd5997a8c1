/** Who may do what: roles, tokens, users and sessions. Plain Java; secrets are stored only as hashes. */
@NullMarked
package org.jointly.security;

import org.jspecify.annotations.NullMarked;
