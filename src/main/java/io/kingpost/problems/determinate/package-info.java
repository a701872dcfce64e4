/** Families of statically determinate problems: arches, generated trusses and given diagrams. */
@NullMarked
package io.kingpost.problems.determinate;

import org.jspecify.annotations.NullMarked;
