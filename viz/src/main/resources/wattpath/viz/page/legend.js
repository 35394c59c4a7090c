import { barbPath, crossPath, lanePath, laneWidth } from "./lanes.js";
import { palette } from "./page.js";

/** How links that carry nothing are drawn. */
export const RESTING = {
  AWAKE: { name: "unused", stroke: palette.idle, dashes: undefined },
  ASLEEP: { name: "asleep", stroke: palette.asleep, dashes: "1.5 3.5" },
  FAILED: { name: "failed", stroke: palette.failed, dashes: "6 4" },
};

const RAMP_WIDTH = 210;
const LEGEND_ROW = 52;

/**
 * Draws the legend in as many rows as the width needs, and returns its height.
 * @param {Sel} legend
 * @param {MapScene} map
 * @param {ColorScale} colors
 * @param {number} zoom
 * @param {number} width
 */
export function drawLegend(legend, map, colors, zoom, width) {
  legend.selectChildren().remove();
  const backing = legend.append("rect").attr("width", width).attr("fill", "white");
  let [x, y] = [12, 0];
  /** @type {(title: string, size: number) => Sel} */
  const addKey = (title, size) => {
    if (x > 12 && x + size > width) [x, y] = [12, y + LEGEND_ROW];
    const key = legend.append("g").attr("transform", `translate(${x},${y})`);
    key.append("text").attr("y", 15).attr("font-weight", "bold").text(title);
    x += size + 36;
    return key;
  };
  drawRamp(addKey(colors.title, RAMP_WIDTH), colors);
  const loads = addKey(map.widths.title, 190);
  map.widths.samples.forEach(({ load, label }, i) => {
    const size = laneWidth(map, load, zoom);
    const lane = addSample(loads, 100 * i, size, label, palette.muted).lane;
    loads.append("path").attr("d", barbPath(lane)).attr("fill", palette.muted);
  });
  drawStatuses(map, addKey);
  backing.attr("height", y + LEGEND_ROW + 1);
  return y + LEGEND_ROW;
}

/**
 * @param {Sel} key
 * @param {ColorScale} colors
 */
function drawRamp(key, colors) {
  const step = RAMP_WIDTH / palette.ramp.length;
  palette.ramp.forEach((color, i) => {
    const shade = key.append("rect").attr("fill", color).attr("y", 22).attr("height", 9);
    shade.attr("x", i * step).attr("width", RAMP_WIDTH - i * step);
  });
  if (colors.saturates) {
    key
      .append("path")
      .attr("d", `M${RAMP_WIDTH - 0.5},22l9,4.5l-9,4.5Z`)
      .attr("fill", palette.ramp[palette.ramp.length - 1]);
  }
  for (const { at, label } of colors.ticks) {
    const x = at * RAMP_WIDTH;
    key.append("path").attr("d", `M${x},31v3`).attr("stroke", palette.muted);
    key.append("text").attr("x", x).attr("y", 45).attr("text-anchor", "middle").text(label);
  }
}

/**
 * @param {MapScene} map
 * @param {(title: string, size: number) => Sel} addKey
 */
function drawStatuses({ resting }, addKey) {
  const statuses = resting.map((status) => RESTING[status]);
  if (statuses.length === 0) return;
  const key = addKey("No load", 100 * statuses.length - 10);
  statuses.forEach((look, i) => {
    addSample(key, 100 * i, 1.4, look.name, look.stroke).path.attr(
      "stroke-dasharray",
      look.dashes ?? null,
    );
    if (look === RESTING.FAILED) {
      const cross = key.append("path").attr("d", crossPath([100 * i + 45, 28], 4));
      cross.attr("stroke", look.stroke).attr("stroke-width", 2);
    }
  });
}

/**
 * @param {Sel} key
 * @param {number} x
 * @param {number} width
 * @param {string} label
 * @param {string} color
 */
function addSample(key, x, width, label, color) {
  /** @type {import("./lanes.js").Lane} */
  const lane = { from: [x + 90, 28], via: [x + 45, 28], to: [x, 28], right: [0, -1], width };
  const path = key.append("path").attr("d", lanePath(lane));
  path.attr("stroke", color).attr("stroke-width", width);
  const text = key.append("text").attr("y", 45).attr("text-anchor", "middle").text(label);
  text.attr("x", x + 45);
  return { lane, path };
}
