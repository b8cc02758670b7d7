/** Studies of disability income and long-term care. */
@NullMarked
package dev.rbc.cli.kinds.diltc;

import org.jspecify.annotations.NullMarked;
