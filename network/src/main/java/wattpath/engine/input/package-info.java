/**
 * The input layer that every reader shares. A {@link wattpath.engine.input.Source} is read as
 * {@link wattpath.engine.input.Lines}, a {@link wattpath.engine.input.Table} or a {@link
 * wattpath.engine.input.JsonValue}, and every fault in it ends in an {@link
 * wattpath.engine.input.InputException}.
 */
@NullMarked
package wattpath.engine.input;

import org.jspecify.annotations.NullMarked;
