/**
 * Keeps session logs and accounts in a database. Every future here completes on the executor that
 * the database was opened with.
 */
@NullMarked
package io.kingpost.store;

import org.jspecify.annotations.NullMarked;
