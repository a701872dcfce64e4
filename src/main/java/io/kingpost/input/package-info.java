/** Reads JSON and YAML files as people save them, and remembers where each value stood. */
@NullMarked
package io.kingpost.input;

import org.jspecify.annotations.NullMarked;
