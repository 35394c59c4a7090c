package wattpath.viz;

import org.jspecify.annotations.Nullable;

/**
 * One moment of a picture.
 *
 * @param stop the stage or step, from 0
 * @param seconds how long the dots have moved, or null to leave them out
 * @param color null for the picture's default
 * @param zoom the user's zoom and pan, on top of the fitted picture
 */
record Shot(int stop, @Nullable Double seconds, @Nullable Metric color, Camera zoom) {}
