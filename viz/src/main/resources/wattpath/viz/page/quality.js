// Charts of how good an answer is: against customary methods, its bound, and its roundings.

import { addChart, drawAxes, drawDots, drawLine, ticksOf, wholeTicks } from "./chart.js";
import { percent, plain } from "./format.js";
import { palette } from "./page.js";

const BOUND_LOOK = { name: "Lower bound", color: palette.ink, dashes: "4 3" };
const CHART_HEIGHT = 250;

/**
 * @param {Sel} parent
 * @param {Quality} quality
 * @param {number} pitch the height of a bar's row
 */
export function addComparison(parent, { quantity, cost, lowerBound, rivals }, pitch) {
  const bars = [
    ...rivals.map((rival) => ({ ...rival, color: palette.idle })),
    { name: "Wattpath", cost, color: palette.accent },
    { name: "Lower bound", cost: lowerBound, color: palette.ink },
  ];
  addChart(parent, quantity, pitch * bars.length, (svg, width) => {
    const length = d3.scaleLinear([0, d3.max(bars, (bar) => bar.cost) || 1], [0, width - 160]);
    bars.forEach((bar, i) => {
      const row = svg.append("g").attr("transform", `translate(88,${pitch * (i + 0.5)})`);
      row.append("text").attr("x", -7).attr("y", 4).attr("text-anchor", "end").text(bar.name);
      const shape = row.append("rect").attr("width", length(bar.cost)).attr("fill", bar.color);
      shape.attr("y", -0.3 * pitch).attr("height", 0.6 * pitch);
      const figure = row.append("text").attr("y", 4).text(plain(bar.cost));
      figure.attr("x", length(bar.cost) + 5);
    });
  });
}

/**
 * Adds the charts of the relaxation and the rounding, where they took place.
 * @param {Sel} parent
 * @param {Quality} quality
 */
export function addProof(parent, quality) {
  if (quality.relaxation.history.length > 0) addConvergence(parent, quality);
  if (quality.lowerBound > 0 && quality.rounding.costs.some(Number.isFinite)) {
    addTrials(parent, quality);
  }
}

/**
 * @param {Sel} parent
 * @param {Quality} quality
 */
function addConvergence(parent, { quantity, relaxation }) {
  const { history, value } = relaxation;
  const looks = {
    value: { name: "Fractional solution", color: palette.series[0] },
    bound: { ...BOUND_LOOK, name: "Its lower bound" },
  };
  addChart(parent, "Convergence of the bound", CHART_HEIGHT, (svg, width, height) => {
    // The first rounds can be off by orders of magnitude, and would flatten the others.
    const near = history
      .flatMap((round) => [round.value, round.bound])
      .filter((cost) => cost > 0.5 * value && cost < 1.5 * value);
    const [low = 0, high = 1] = d3.extent([...near, 0.995 * value, 1.005 * value || 1]);
    const x = d3.scaleLinear().domain([1, Math.max(2, history.length)]);
    const y = d3.scaleLinear().domain([low, high]).nice(4);
    const rounds = { scale: x, title: "Round of pricing", ticks: wholeTicks(x) };
    drawAxes(svg, width, height, rounds, { scale: y, title: quantity }, Object.values(looks));
    const [bottom, top] = y.range();
    const plot = svg
      .append("svg")
      .attr("y", top)
      .attr("viewBox", [0, top, width, bottom - top]);
    plot.attr("width", width).attr("height", bottom - top);
    for (const field of /** @type {const} */ (["value", "bound"])) {
      /** @type {Point[]} */
      const points = history.map((round, i) => [
        x(i + 1),
        Math.max(-1e4, Math.min(1e4, y(round[field] ?? 0))),
      ]);
      drawLine(plot, d3.line()(points), looks[field]);
      if (points.length <= 30) drawDots(plot, points, looks[field].color, 2);
    }
  });
}

/**
 * @param {Sel} parent
 * @param {Quality} quality
 */
function addTrials(parent, { cost, lowerBound, rounding: { costs, guarantee } }) {
  /** @param {number} value */
  const excess = (value) => Math.max(0, value / lowerBound - 1);
  const trials = costs.flatMap((value, i) => (value === null ? [] : [[i + 1, excess(value)]]));
  const mean = d3.mean(trials, ([, above]) => above) ?? 0;
  const levels = [
    { name: "Mean", color: palette.series[0], dashes: "1.5 3", at: mean },
    { name: "Final", color: palette.accent, at: excess(cost) },
    { ...BOUND_LOOK, at: 0 },
  ];
  if (guarantee !== null) {
    const name = `Guarantee on the mean, ${plain(guarantee)}×`;
    levels.push({ name, color: palette.series[5], at: guarantee - 1 });
  }
  addChart(parent, "Rounding trials", CHART_HEIGHT, (svg, width, height) => {
    const worst = d3.max(trials, ([, above]) => above) || 0.01;
    const top = 1.1 * Math.max(worst, ...levels.map(({ at }) => at));
    const x = d3.scaleLinear().domain([0, costs.length + 1]);
    // A guarantee far above the trials needs a scale that is logarithmic away from zero.
    const unit = 10 ** Math.floor(Math.log10(worst) - 0.5);
    const wide = top > 4 * worst;
    const y = (wide ? d3.scaleSymlog().constant(unit / 2) : d3.scaleLinear()).domain([0, top]);
    const decades = d3.range(Math.log10(top / unit)).map((power) => unit * 10 ** power);
    const ticks = wide
      ? [0, ...decades.filter((at) => at < top / 2), top / 1.1].map((at) => ({
          at,
          label: percent(at),
        }))
      : ticksOf(y, 4, percent);
    const dots = { name: "Trial", color: palette.series[0], dot: true };
    const across = { scale: x, title: "Trial", ticks: wholeTicks(x).filter(({ at }) => at > 0) };
    const above = { scale: y, title: "Above the lower bound", ticks };
    drawAxes(svg, width, height, across, above, [dots, ...levels]);
    for (const level of levels) drawLine(svg, `M${x(0)},${y(level.at)}H${x.range()[1]}`, level);
    drawDots(
      svg,
      trials.map(([trial, value]) => [x(trial), y(value)]),
      dots.color,
      trials.length > 200 ? 1.4 : 2.6,
    );
  });
}
