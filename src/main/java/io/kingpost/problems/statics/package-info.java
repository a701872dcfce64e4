/** Questions on systems of forces that act on no particular structure. */
@NullMarked
package io.kingpost.problems.statics;

import org.jspecify.annotations.NullMarked;
