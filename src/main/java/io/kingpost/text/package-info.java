/** Words in the product's two languages. */
@NullMarked
package io.kingpost.text;

import org.jspecify.annotations.NullMarked;
