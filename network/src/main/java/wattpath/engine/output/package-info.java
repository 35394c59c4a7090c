/** What every writer shares: files that appear whole or not at all, and formula-safe CSV. */
@NullMarked
package wattpath.engine.output;

import org.jspecify.annotations.NullMarked;
