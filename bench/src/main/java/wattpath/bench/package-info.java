/** Measures Wattpath and its peers in turn, on the same input and machine. */
@NullMarked
package wattpath.bench;

import org.jspecify.annotations.NullMarked;
