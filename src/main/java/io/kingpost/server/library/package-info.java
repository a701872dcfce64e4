/** What each instructor can ask: the built-in bank, the nodes' folders and their own files. */
@NullMarked
package io.kingpost.server.library;

import org.jspecify.annotations.NullMarked;
