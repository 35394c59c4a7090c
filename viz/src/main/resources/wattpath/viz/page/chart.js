// Axes, lines and keys, in one style for all charts.

import { plain, scientific } from "./format.js";
import { addCard, addSvg, onWidth, palette } from "./page.js";

/**
 * @typedef {d3.ScaleContinuousNumeric<number, number>} Scale
 * @typedef {{scale: Scale, title?: string, ticks?: Tick[]}} Axis
 * @typedef {{name: string, color: string, dashes?: string, width?: number, dot?: boolean}} Look
 */

/**
 * Adds a card with a chart that is drawn afresh at each width.
 * @param {Sel} parent
 * @param {string} title
 * @param {number} height
 * @param {(svg: Sel, width: number, height: number) => void} draw
 */
export function addChart(parent, title, height, draw) {
  const { card, bar } = addCard(parent, title);
  const box = card.append("div").style("height", `${height}px`);
  const svg = addSvg(box, bar, title);
  onWidth(box, (width) => {
    svg.attr("width", width).attr("height", height).selectChildren().remove();
    draw(svg, width, height);
  });
  return card;
}

/**
 * @param {Scale} scale
 * @param {number} count
 * @param {(value: number, digits: number) => string} [format]
 * @returns {Tick[]}
 */
export function ticksOf(scale, count, format) {
  const values = scale.ticks(count);
  const write = format ?? (values.some((at) => Math.abs(at) >= 1e7) ? scientific : plain);
  return values.map((at) => ({ at, label: write(at, 7) }));
}

/**
 * Sets the ranges of both scales to fill a picture, and draws the axes and a key above them.
 * @param {Sel} svg
 * @param {number} width
 * @param {number} height
 * @param {Axis} x
 * @param {Axis} y
 * @param {Look[]} [key]
 */
export function drawAxes(svg, width, height, x, y, key = []) {
  const yTicks = y.ticks ?? ticksOf(y.scale, height / 55);
  const left = 33 + 6.2 * (d3.max(yTicks, ({ label }) => label.length) ?? 0);
  const [top, bottom] = [drawKey(svg, key, left, width) + 8, height - (x.title ? 36 : 20)];
  x.scale.range([left, width - 16]);
  y.scale.range([bottom, top]);
  drawYAxis(svg, { ...y, ticks: yTicks }, left, width - 16);
  drawXAxis(svg, x, bottom);
}

/**
 * @param {Sel} svg
 * @param {Axis} axis
 * @param {number} y
 */
export function drawXAxis(svg, { scale, title, ticks }, y) {
  const [left, right] = scale.range();
  const all = ticks ?? ticksOf(scale, (right - left) / 80);
  const room = 10 + 6.2 * (d3.max(all, ({ label }) => label.length) ?? 0);
  const every = Math.ceil(((all.length - 1) * room) / (right - left)) || 1;
  const labels = new Map(all.filter((_, i) => i % every === 0).map(({ at, label }) => [at, label]));
  const axis = d3.axisBottom(scale).tickValues(labels.keys()).tickSizeOuter(0).tickSizeInner(4);
  const group = svg.append("g").attr("transform", `translate(0,${y})`);
  group.call(axis.tickFormat((at) => labels.get(Number(at)) ?? ""));
  group.attr("color", palette.muted).attr("font-size", null).attr("font-family", null);
  const middle = `translate(${(left + right) / 2},${y + 32})`;
  if (title) svg.append("text").attr("transform", middle).attr("text-anchor", "middle").text(title);
}

/**
 * @param {Sel} svg
 * @param {Axis & {ticks: Tick[]}} axis
 * @param {number} left
 * @param {number} right
 */
export function drawYAxis(svg, { scale, title, ticks }, left, right) {
  for (const { at, label } of ticks) {
    const tick = svg.append("g").attr("transform", `translate(${left},${scale(at)})`);
    tick
      .append("path")
      .attr("d", `M0,0h${right - left}`)
      .attr("stroke", palette.grid);
    const text = tick.append("text").attr("x", -6).attr("y", 4).attr("text-anchor", "end");
    text.attr("fill", palette.muted).text(label);
  }
  const middle = `translate(11,${d3.mean(scale.range())}) rotate(-90)`;
  if (title) svg.append("text").attr("transform", middle).attr("text-anchor", "middle").text(title);
}

/**
 * Returns the height that the key takes.
 * @param {Sel} svg
 * @param {Look[]} looks
 * @param {number} left
 * @param {number} width
 */
function drawKey(svg, looks, left, width) {
  let [x, y] = [left, 8];
  for (const look of looks) {
    const text = svg.append("text").text(look.name);
    const size = 22 + (text.node()?.getComputedTextLength() ?? 0);
    if (x > left && x + size > width) [x, y] = [left, y + 16];
    text.attr("x", x + 22).attr("y", y + 4);
    if (look.dot) drawDots(svg, [[x + 12, y]], look.color);
    else drawLine(svg, `M${x},${y}h17`, look);
    x += size + 14;
  }
  return looks.length ? y + 10 : 0;
}

/**
 * @param {Sel} svg
 * @param {string | null} path
 * @param {Look} look
 */
export function drawLine(svg, path, { color, dashes, width }) {
  return svg
    .append("path")
    .attr("d", path)
    .attr("fill", "none")
    .attr("stroke", color)
    .attr("stroke-width", width ?? 1.6)
    .attr("stroke-linejoin", "round")
    .attr("stroke-dasharray", dashes ?? null);
}

/**
 * Draws all dots as one path, which stays quick with tens of thousands.
 * @param {Sel} svg
 * @param {Point[]} points
 * @param {string} color
 */
export function drawDots(svg, points, color, radius = 2.6) {
  return svg
    .append("path")
    .attr("d", points.map(([x, y]) => `M${x.toFixed(1)},${y.toFixed(1)}h0`).join(""))
    .attr("stroke", color)
    .attr("stroke-width", 2 * radius)
    .attr("stroke-linecap", "round");
}

/**
 * Returns ticks at whole numbers only.
 * @param {Scale} scale
 */
export function wholeTicks(scale, count = 6) {
  return ticksOf(scale, count).filter(({ at }) => Number.isInteger(at));
}
