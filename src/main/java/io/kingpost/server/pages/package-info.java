/** Serves the phone, stage and console pages, and all that they load, from memory. */
@NullMarked
package io.kingpost.server.pages;

import org.jspecify.annotations.NullMarked;
