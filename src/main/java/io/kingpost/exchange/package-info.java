/** Exchange formats: a session's report, and its gradebook as CSV and XLSX. */
@NullMarked
package io.kingpost.exchange;

import org.jspecify.annotations.NullMarked;
