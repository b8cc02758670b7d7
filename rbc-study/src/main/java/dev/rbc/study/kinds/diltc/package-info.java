/** Studies of disability income and long-term care. */
@NullMarked
package dev.rbc.study.kinds.diltc;

import org.jspecify.annotations.NullMarked;
