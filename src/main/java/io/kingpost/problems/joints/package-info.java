/** Questions and worked solutions for slope-deflection and moment distribution. */
@NullMarked
package io.kingpost.problems.joints;

import org.jspecify.annotations.NullMarked;
