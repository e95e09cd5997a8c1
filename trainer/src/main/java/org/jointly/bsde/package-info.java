/**
 * Learns the value function of the problem's diffusion approximation, by the method of Ata, van Eekelen and Zhong
 * (2026): paths of a reference process, the networks H and G, and a penalised loss. The only package that uses DJL.
 */
@NullMarked
package org.jointly.bsde;

import org.jspecify.annotations.NullMarked;
