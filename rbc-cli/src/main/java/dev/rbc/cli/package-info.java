/** The rbc command: its options, subcommands and exit codes. Nothing in this module is Java API. */
@NullMarked
package dev.rbc.cli;

import org.jspecify.annotations.NullMarked;
