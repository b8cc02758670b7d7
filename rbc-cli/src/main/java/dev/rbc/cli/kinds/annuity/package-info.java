/** Studies of variable annuity capital. */
@NullMarked
package dev.rbc.cli.kinds.annuity;

import org.jspecify.annotations.NullMarked;
