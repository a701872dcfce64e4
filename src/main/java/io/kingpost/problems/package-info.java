/** Turns a template into problems: values, figure, key and worked solution. */
@NullMarked
package io.kingpost.problems;

import org.jspecify.annotations.NullMarked;
