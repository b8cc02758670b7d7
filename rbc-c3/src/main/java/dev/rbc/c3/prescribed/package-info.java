/** The assumptions of VM-21 section 6.C, as steps and rules of the projection. Not exported. */
@NullMarked
package dev.rbc.c3.prescribed;

import org.jspecify.annotations.NullMarked;
