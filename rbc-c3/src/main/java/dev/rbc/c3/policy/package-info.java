/** Variable annuity products, their guarantees, and policies in force. */
@NullMarked
package dev.rbc.c3.policy;

import org.jspecify.annotations.NullMarked;
