/** Studies of variable annuity capital. */
@NullMarked
package dev.rbc.study.kinds.annuity;

import org.jspecify.annotations.NullMarked;
