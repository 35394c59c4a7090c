// The layers of the map's SVG, each drawn from the current state.

import {
  arcEnds,
  barbPath,
  crossPath,
  lanePath,
  laneWidth,
  makeLane,
  pointOnLane,
  project,
} from "./lanes.js";
import { RESTING } from "./legend.js";
import { palette, withHalo } from "./page.js";

/**
 * @typedef {import("./lanes.js").Camera} Camera
 * @typedef {import("./lanes.js").Lane} Lane
 * @typedef {{arcs: number[], color: string, share: number}} Highlight a path of one demand
 */

/**
 * @param {Sel} layer
 * @param {Atlas} atlas
 * @param {Camera} camera
 * @param {number} width
 * @param {number} top
 * @param {number} bottom
 */
export function drawGrid(layer, atlas, camera, width, top, bottom) {
  layer.selectChildren().remove();
  for (const { meridian, at, label } of atlas.grid) {
    const [x, y] = project(camera, { x: at, y: at });
    if (meridian ? x < 34 || x > width - 34 : y < top + 14 || y > bottom - 14) continue;
    const line = meridian ? `M${x},${top}V${bottom}` : `M0,${y}H${width}`;
    layer.append("path").attr("d", line).attr("stroke", palette.grid);
    const text = layer.append("text").attr("font-size", 9).attr("fill", palette.muted).text(label);
    text.attr("x", meridian ? x + 3 : 2).attr("y", meridian ? bottom - 3 : y - 3);
  }
}

/**
 * @param {ColorScale} colors
 * @param {LinkState} link
 * @param {number} arc
 * @returns {number} an index into the ramp, or -1 where the metric does not apply
 */
function shadeOf({ metric, low, high, exponent }, link, arc) {
  const utilization = arc % 2 ? link.reverseUtilization : link.utilization;
  const value = metric === "POWER" ? link.power : utilization;
  if (value === null) return -1;
  const share = Math.max(0, Math.min(1, (value - low) / (high - low)));
  return Math.round(share ** exponent * (palette.ramp.length - 1));
}

/**
 * Draws the links, darker ones on top, and returns each arc's lane.
 * @param {Sel} layer
 * @param {MapScene} map
 * @param {Frame} frame
 * @param {ColorScale} colors
 * @param {Camera} camera
 */
export function drawLinks(layer, map, frame, colors, camera) {
  const { atlas, style } = map;
  /** @type {Lane[]} */
  const lanes = [];
  /** @type {{d: string, order: number, stroke: string, width: number, dashes?: string}[]} */
  const strokes = [];
  /** @type {{d: string, order: number, fill: string}[]} */
  const barbs = [];
  frame.links.forEach((link, i) => {
    [link.load, link.reverseLoad].forEach((load, side) => {
      const arc = 2 * i + side;
      const width = laneWidth(map, load, camera.zoom);
      const lane = makeLane(atlas, camera, arc, width, width / 2 + style.median);
      lanes.push(lane);
      if (load > 0) {
        const order = shadeOf(colors, link, arc);
        const stroke = palette.ramp[order] ?? palette.muted;
        strokes.push({ d: lanePath(lane), order, stroke, width });
        barbs.push({ d: barbPath(lane), order, fill: stroke });
      }
    });
    if (link.load + link.reverseLoad === 0) {
      const middle = makeLane(atlas, camera, 2 * i, 0, 0);
      const look = RESTING[link.status];
      const width = 1.4 * laneWidth(map, 0, camera.zoom);
      strokes.push({ ...look, d: lanePath(middle), order: -2, width });
      if (link.status === "FAILED") {
        const d = crossPath(pointOnLane(middle, 0.5), 4);
        strokes.push({ d, order: palette.ramp.length, stroke: palette.failed, width: 2 });
      }
    }
  });
  /** @type {(Partial<typeof strokes[0] & typeof barbs[0]> & {d: string})[]} */
  const marks = d3.sort([...strokes, ...barbs.filter(({ d }) => d)], (mark) => mark.order);
  layer
    .selectAll("path")
    .data(marks)
    .join("path")
    .attr("d", (mark) => mark.d)
    .attr("fill", (mark) => mark.fill ?? "none")
    .attr("stroke", (mark) => mark.stroke ?? null)
    .attr("stroke-width", (mark) => mark.width?.toFixed(2) ?? null)
    .attr("stroke-dasharray", (mark) => mark.dashes ?? null);
  return lanes;
}

/**
 * Draws paths side by side, each as wide as its share.
 * @param {Sel} layer
 * @param {Atlas} atlas
 * @param {Highlight[]} paths
 * @param {Camera} camera
 */
export function drawHighlights(layer, atlas, paths, camera) {
  /** @type {Map<number, number>} */
  const taken = new Map();
  layer.selectChildren().remove();
  for (const { arcs, color, share } of paths) {
    const width = 2 + 6 * share;
    const curves = arcs.map((arc) => {
      const before = taken.get(arc) ?? 0;
      taken.set(arc, before + width + 0.5);
      return lanePath(makeLane(atlas, camera, arc, width, before + width / 2));
    });
    const path = layer.append("path").attr("d", curves.join("")).attr("fill", "none");
    path.attr("stroke", color).attr("stroke-width", width).attr("stroke-linecap", "round");
  }
}

/**
 * Draws the nodes and the labels that fit. Along highlighted paths only their ends stand out.
 * @param {Sel} layer
 * @param {MapScene} map
 * @param {Frame} frame
 * @param {Highlight[]} paths
 * @param {Camera} camera
 */
export function drawNodes(layer, { atlas, style }, frame, paths, camera) {
  const arcs = paths[0]?.arcs;
  const ends = arcs ? [arcEnds(atlas, arcs[0])[0], arcEnds(atlas, arcs[arcs.length - 1])[1]] : [];
  const fitting = atlas.sites.filter((site) => site.label.minScale <= camera.zoom);
  const labelled = ends.every((end) => fitting.includes(end)) ? fitting : ends;
  const filled = new Set(atlas.crowded ? [...labelled, ...ends] : ends);
  layer
    .selectAll("circle")
    .data(atlas.sites)
    .join("circle")
    .attr("transform", (site) => `translate(${project(camera, site)})`)
    .attr("r", (site) => (ends.includes(site) ? Math.max(6, atlas.nodeRadius) : atlas.nodeRadius))
    .attr("fill", (site) => (filled.has(site) ? palette.ink : "white"))
    .attr("stroke", palette.ink)
    .attr("stroke-width", atlas.nodeRadius / 4);
  const crosses = frame.failedNodes.map((node) => crossPath(project(camera, atlas.sites[node]), 4));
  const failed = layer.selectAll("path").data(crosses).join("path").attr("d", String);
  failed.attr("stroke", palette.failed).attr("stroke-width", 2);
  layer
    .selectAll("text")
    .data(labelled)
    .join("text")
    .attr("transform", (site) => `translate(${project(camera, site)})`)
    .attr("x", (site) => site.label.dx)
    .attr("y", (site) => site.label.dy + 0.35 * style.fontSize)
    .attr("text-anchor", "middle")
    .attr("font-weight", (site) => (ends.includes(site) ? "bold" : null))
    .call(withHalo)
    .text((site) => site.label.text);
}
