/** Signs instructors in, and tells who makes a request. */
@NullMarked
package io.kingpost.server.access;

import org.jspecify.annotations.NullMarked;
