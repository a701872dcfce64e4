/**
 * Works a structure by hand, as a student would: free bodies, and equilibrium with numbers put in.
 */
@NullMarked
package io.kingpost.problems.working;

import org.jspecify.annotations.NullMarked;
