import { addChart, drawAxes, drawLine, ticksOf, wholeTicks } from "./chart.js";
import { percent } from "./format.js";
import { addLinkTable } from "./link-table.js";
import { FlowMap } from "./map.js";
import { addCard, main, palette, startPage } from "./page.js";

/** How long one pass through the series takes, unless that would be slower than a step a second. */
const PLAY_SECONDS = 30;

const TROUBLE_LOOK = { name: "Failure or overload", color: palette.grid, width: 11 };

/**
 * @typedef {import("./chart.js").Look & {value: (step: Totals) => number | null}} Series
 * @typedef {{title: string, axis: string, series: Series[], kind?: "share" | "count"}} Plot
 */

/**
 * @param {TimelineScene} scene
 * @returns {Plot}
 */
function powerPlot({ axis }) {
  return {
    title: "Power over time",
    axis: axis.title,
    series: [
      { name: "Shortest path", color: palette.series[1], value: (step) => step.baselinePower },
      { name: "Wattpath", color: palette.accent, value: (step) => step.power },
      { name: "Lower bound", color: palette.ink, dashes: "1.5 3", value: (s) => s.lowerBound },
    ],
  };
}

/**
 * Returns the further plots that have something to show.
 * @param {TimelineScene} scene
 */
function sidePlots({ steps }) {
  const [blue, , green, , , red] = palette.series;
  /** @type {Plot[]} */
  const plots = [
    {
      title: "Saving against shortest path",
      axis: "Saving",
      kind: "share",
      series: [
        {
          name: "Saving",
          color: palette.accent,
          value: (step) => (step.baselinePower > 0 ? 1 - step.power / step.baselinePower : null),
        },
      ],
    },
    {
      title: "Busiest link",
      axis: "Utilisation",
      kind: "share",
      series: [{ name: "Utilisation", color: red, value: (step) => step.maxUtilization }],
    },
    {
      title: "Links asleep or failed",
      axis: "Links",
      kind: "count",
      series: [
        { name: "Asleep", color: blue, value: (step) => step.asleep },
        { name: "Failed", color: palette.failed, dashes: "4 3", value: (step) => step.failed },
      ],
    },
    {
      title: "Demands rerouted",
      axis: "Demands",
      kind: "count",
      series: [{ name: "Rerouted", color: green, value: (step) => step.rerouted }],
    },
  ];
  return plots.filter(({ series }) => series.some(({ value }) => steps.some(value)));
}

/**
 * Returns the corners of a staircase, broken where the series has a gap.
 * @param {Totals[]} steps
 */
function staircase(steps) {
  return steps.flatMap((step, i) => {
    const end = step.time + step.seconds;
    const corners = [step.time, end].map((time) => ({ time, step, drawn: true }));
    return steps[i + 1]?.time > end + 1 ? [...corners, { time: end, step, drawn: false }] : corners;
  });
}

/** @param {PowerAxis} axis */
function powerAxis({ low, high, logarithmic, ticks }) {
  return { scale: (logarithmic ? d3.scaleLog() : d3.scaleLinear()).domain([low, high]), ticks };
}

/**
 * @param {Totals[]} steps
 * @param {Series[]} series
 * @param {Plot["kind"]} kind
 */
function sideAxis(steps, series, kind) {
  const [low = 0, high = 1] = d3.extent([
    0,
    ...series.flatMap(({ value }) => steps.map((step) => value(step) ?? 0)),
  ]);
  const scale = d3.scaleLinear().domain([low, high]).nice(4);
  return { scale, ticks: kind === "count" ? wholeTicks(scale, 4) : ticksOf(scale, 4, percent) };
}

/**
 * Adds a chart over time, and returns the function that moves its cursor.
 * @param {Sel} parent
 * @param {TimelineScene} scene
 * @param {Plot} plot
 * @param {number} height
 * @param {(step: number) => void} seek
 */
function addTimeChart(
  parent,
  { steps, ticks, axis: power },
  { title, axis, series, kind },
  height,
  seek,
) {
  const last = steps[steps.length - 1];
  const x = d3.scaleLinear().domain([steps[0].time, last.time + last.seconds]);
  const corners = staircase(steps);
  let shown = steps[0];
  /** @type {Sel | undefined} */
  let cursor;
  /** @param {Totals} step */
  const moveCursor = (step) => {
    shown = step;
    cursor?.attr("transform", `translate(${x(step.time + step.seconds / 2)},0)`);
  };
  addChart(parent, title, height, (svg, width) => {
    const { scale: y, ticks: levels } = kind ? sideAxis(steps, series, kind) : powerAxis(power);
    const troubled = steps.filter((step) => step.overloaded || step.failed > 0);
    /** @type {import("./chart.js").Look[]} */
    const key = series.length > 1 ? [...series] : [];
    if (!kind && troubled.length > 0) key.push(TROUBLE_LOOK);
    drawAxes(
      svg,
      width,
      height,
      { scale: x, ticks },
      { scale: y, title: axis, ticks: levels },
      key,
    );
    const [bottom, ceiling] = y.range();
    /** @type {(upper: Series, lower: Series) => d3.Area<typeof corners[0]>} */
    const between = (upper, lower) =>
      /** @type {d3.Area<typeof corners[0]>} */ (d3.area())
        .defined(({ step, drawn }) => drawn && upper.value(step) !== null)
        .x(({ time }) => x(time))
        .y0(({ step }) => y(lower.value(step) ?? 0))
        .y1(({ step }) => y(upper.value(step) ?? 0));

    const bands = troubled.map(({ time, seconds }) => {
      return `M${x(time)},${bottom}V${ceiling}H${x(time + seconds)}V${bottom}Z`;
    });
    svg.append("path").attr("d", bands.join("")).attr("fill", TROUBLE_LOOK.color).lower();
    if (!kind) {
      const saving = svg.append("path").attr("d", between(series[0], series[1])(corners));
      saving.attr("fill", palette.accent).attr("opacity", 0.12);
    }
    for (const line of [...series].reverse()) {
      drawLine(svg, between(line, line).lineY1()(corners), line).attr("stroke-width", 1.3);
    }
    cursor = svg.append("path").attr("d", `M0,${bottom}V${ceiling}`).attr("stroke", palette.ink);
    moveCursor(shown);
    svg.style("cursor", "pointer").on("pointerdown pointermove", (event) => {
      const time = x.invert(d3.pointer(event)[0]);
      if (event.buttons)
        seek(Math.max(0, d3.bisector((/** @type {Totals} */ s) => s.time).right(steps, time) - 1));
    });
  });
  return moveCursor;
}

startPage((/** @type {TimelineScene} */ scene) => {
  const { map, steps, stride } = scene;
  const split = main.append("div").attr("class", "split");
  const column = split.append("div").attr("class", "side");
  /** @param {number} step */
  const seek = (step) => {
    flowMap.play(false);
    show(Math.floor(step / stride));
  };
  const cursors = [addTimeChart(column, scene, powerPlot(scene), 170, seek)];
  const { card, bar } = addCard(column);
  const slider = bar.append("input").attr("type", "range").attr("aria-label", "Time");
  slider.attr("max", map.frames.length - 1);
  slider.on("input", () => seek(stride * slider.property("valueAsNumber")));
  const flowMap = new FlowMap(card, bar, map);
  const side = split.append("div").attr("class", "side");
  const plots = sidePlots(scene);
  cursors.push(
    ...plots.map((plot) =>
      addTimeChart(side, scene, plot, Math.min(220, 660 / plots.length - 30), seek),
    ),
  );
  if (plots.length === 0) split.style("display", "block");
  const fillTable = addLinkTable(flowMap);

  let position = 0;
  /** @param {number} at a frame, and the share of its time that has passed */
  const show = (at) => {
    position = at;
    const index = Math.floor(at);
    slider.property("value", index).attr("aria-valuetext", map.frames[index].title);
    for (const moveCursor of cursors) moveCursor(steps[index * stride]);
    flowMap.show(map.frames[index]);
    fillTable(map.frames[index]);
  };
  const rate = Math.max(1, map.frames.length / PLAY_SECONDS);
  flowMap.onTick = (seconds) => {
    const next = (position + seconds * rate) % map.frames.length;
    if (Math.floor(next) === Math.floor(position)) position = next;
    else show(next);
  };
  show(map.mainFrame);
});
