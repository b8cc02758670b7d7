/** What a study gives back, apart from how it is shown: start at {@link dev.rbc.cli.result.Result}. */
@NullMarked
package dev.rbc.cli.result;

import org.jspecify.annotations.NullMarked;
