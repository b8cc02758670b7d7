/** Reads tables that replace those of VM-21's standard projection. */
@NullMarked
package dev.rbc.io.standard;

import org.jspecify.annotations.NullMarked;
