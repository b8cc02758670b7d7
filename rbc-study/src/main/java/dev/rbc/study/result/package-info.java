/** What a study gives back, apart from how it is shown: start at {@link dev.rbc.study.result.Result}. */
@NullMarked
package dev.rbc.study.result;

import org.jspecify.annotations.NullMarked;
