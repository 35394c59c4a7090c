// The geometry of a map on the screen. Each direction of a link is a lane, to the right of the
// link's middle as its traffic sees it. Lane.java is the same geometry for the window.

/**
 * @typedef {{zoom: number, x: number, y: number}} Camera pixels per map unit, and the map's origin
 * @typedef {{from: Point, via: Point, to: Point, right: Point, width: number}} Lane a Bézier curve
 */

/**
 * @param {Atlas} atlas
 * @param {number} arc
 * @returns {[Site, Site]}
 */
export function arcEnds({ sites, spans }, arc) {
  const { source, target } = spans[arc >> 1];
  return arc % 2 ? [sites[target], sites[source]] : [sites[source], sites[target]];
}

/**
 * @param {Camera} camera
 * @param {{x: number, y: number}} place
 * @returns {Point}
 */
export function project(camera, { x, y }) {
  return [camera.x + x * camera.zoom, camera.y + y * camera.zoom];
}

/**
 * @param {MapScene} map
 * @param {number} load
 * @param {number} zoom
 */
export function laneWidth({ atlas, widths, style }, load, zoom) {
  const share = Math.min(style.maxOverload, load / widths.top);
  return Math.max(style.hairline, share * atlas.laneWidth) * Math.min(2.5, Math.sqrt(zoom));
}

/**
 * @param {Atlas} atlas
 * @param {Camera} camera
 * @param {number} arc
 * @param {number} width
 * @param {number} offset from the middle of the link to the middle of the lane
 * @returns {Lane}
 */
export function makeLane(atlas, camera, arc, width, offset) {
  const [[x0, y0], [x1, y1]] = arcEnds(atlas, arc).map((site) => project(camera, site));
  const length = Math.hypot(x1 - x0, y1 - y0);
  const [nx, ny] = [(y0 - y1) / length, (x1 - x0) / length];
  const bend = offset + atlas.spans[arc >> 1].bend * camera.zoom * (arc % 2 ? -1 : 1);
  return {
    from: [x0 + nx * offset, y0 + ny * offset],
    via: [(x0 + x1) / 2 + nx * bend, (y0 + y1) / 2 + ny * bend],
    to: [x1 + nx * offset, y1 + ny * offset],
    right: [nx, ny],
    width,
  };
}

/**
 * @param {Lane} lane
 * @param {number} t from 0 to 1
 * @returns {Point}
 */
export function pointOnLane({ from, via, to }, t) {
  const [a, b, c] = [(1 - t) * (1 - t), 2 * t * (1 - t), t * t];
  return [a * from[0] + b * via[0] + c * to[0], a * from[1] + b * via[1] + c * to[1]];
}

/** @param {Point} point */
function pair([x, y]) {
  return `${Math.round(x * 100) / 100},${Math.round(y * 100) / 100}`;
}

/** @param {Lane} lane */
export function lanePath({ from, via, to }) {
  return `M${pair(from)}Q${pair(via)} ${pair(to)}`;
}

/**
 * Returns half an arrowhead on the lane's outer edge, or nothing if the lane is too small for one.
 * @param {Lane} lane
 */
export function barbPath(lane) {
  const { from, to, right, width } = lane;
  const size = 2 + width * 0.4;
  if (width < 1 || Math.hypot(to[0] - from[0], to[1] - from[1]) < 16 * size) return "";
  const [x, y] = pointOnLane(lane, 0.6);
  /** @type {(ahead: number, out: number) => string} */
  const corner = (ahead, out) =>
    pair([x + right[1] * ahead + right[0] * out, y - right[0] * ahead + right[1] * out]);
  const back = -1.2 * size;
  return `M${corner(2 * size + width, 0)}L${corner(back, width / 2 + size)}L${corner(back, 0)}Z`;
}

/**
 * @param {Point} point
 * @param {number} size
 */
export function crossPath([x, y], size) {
  const side = 2 * size;
  return `M${pair([x - size, y - size])}l${side},${side}m0,${-side}l${-side},${side}`;
}
