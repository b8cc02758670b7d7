/** The ruin model: assumptions, simulation, traces and sensitivities. */
@NullMarked
package dev.rbc.diltc.model;

import org.jspecify.annotations.NullMarked;
