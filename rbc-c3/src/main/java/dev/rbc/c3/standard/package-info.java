/** What VM-21's standard projection takes and gives: its tables, the classing of products, and the rates applied. */
@NullMarked
package dev.rbc.c3.standard;

import org.jspecify.annotations.NullMarked;
