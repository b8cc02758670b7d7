/** What the readers of companies' experience share. Not exported. */
@NullMarked
package dev.rbc.io.companies;

import org.jspecify.annotations.NullMarked;
