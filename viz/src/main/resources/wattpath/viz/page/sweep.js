import { addChart, drawAxes, drawDots, drawLine, ticksOf } from "./chart.js";
import { percent, plain } from "./format.js";
import { addCard, main, palette, startPage } from "./page.js";
import { addTable } from "./table.js";

/** With more distinct values than this, runs are pooled in as many bins. */
const MAX_BINS = 10;

/**
 * @typedef {{field: "saving" | "gap", name: string, title: string}} Measure
 * @typedef {{field: "alpha" | "size", name: string, title: string}} Factor
 */

/** @type {Measure[]} */
const MEASURES = [
  { field: "saving", name: "Saving", title: "Saving against the baseline" },
  { field: "gap", name: "Gap", title: "Gap above the lower bound" },
];

/** @type {Factor[]} */
const FACTORS = [
  { field: "alpha", name: "exponent", title: "Exponent α" },
  { field: "size", name: "size", title: "Size (nodes or jobs)" },
];

/**
 * Returns a scale with some room at both ends, logarithmic if its values span a decade.
 * @param {number[]} values
 * @param {string} title
 * @returns {import("./chart.js").Axis}
 */
function factorAxis(values, title) {
  const [low = 1, high = 1] = d3.extent(values);
  const pad = (high - low) / 12 || 0.5;
  const logarithmic = low > 0 && high >= 10 * low;
  const scale = logarithmic
    ? d3.scaleLog().domain([low / 1.25, high * 1.25])
    : d3.scaleLinear().domain([low - pad, high + pad]);
  const distinct = d3.sort(new Set(values));
  const round = scale.ticks(8).filter((at) => !logarithmic || /^[125]e/.test(at.toExponential()));
  const ticks = (distinct.length <= 5 ? distinct : round).map((at) => ({ at, label: plain(at) }));
  return { scale, title, ticks };
}

/**
 * Draws each run as a dot, and each series' median with its middle half.
 * @param {Sel} parent
 * @param {Run[]} all
 * @param {Measure} measure
 * @param {Factor} factor
 */
function addScatter(parent, all, measure, factor) {
  const names = [...new Set(all.map((run) => run.series))];
  const looks = names.map((name, i) => ({
    name,
    color: palette.series[i % palette.series.length],
  }));
  const runs = all.filter((run) => run[measure.field] !== null);
  /** @param {Run} run */
  const level = (run) => run[measure.field] ?? 0;
  addChart(parent, `${measure.name} by ${factor.name}`, 300, (svg, width, height) => {
    const values = runs.map((run) => run[factor.field]);
    const x = factorAxis(values, factor.title);
    const domain = [
      Math.min(0, d3.min(runs, level) ?? 0),
      Math.max(1e-4, d3.max(runs, level) ?? 0),
    ];
    const y = d3.scaleLinear().domain(domain).nice(5);
    const up = { scale: y, title: measure.title, ticks: ticksOf(y, 5, percent) };
    drawAxes(svg, width, height, x, up, looks);
    const pooled = new Set(values).size > MAX_BINS;
    const jitter = d3.randomUniform.source(d3.randomLcg(0.5))(-5, 5);
    looks.forEach((look, i) => {
      const own = runs.filter((run) => run.series === look.name);
      /** @param {Run} run */
      const place = (run) =>
        x.scale(run[factor.field]) + (pooled ? 0 : 12 * (i - (looks.length - 1) / 2));
      /** @type {Point[]} */
      const points = own.map((run) => [place(run) + (pooled ? 0 : jitter()), y(level(run))]);
      drawDots(svg, points, look.color, 1.7).attr("opacity", 0.3);
      const bins = d3
        .groups(own, (run) => (pooled ? Math.floor((MAX_BINS * place(run)) / width) : place(run)))
        .map(([, bin]) => ({
          at: d3.median(bin, place) ?? 0,
          quartiles: [0.25, 0.5, 0.75].map((share) => y(d3.quantile(bin, share, level) ?? 0)),
        }));
      /** @type {Point[]} */
      const medians = d3.sort(bins, ({ at }) => at).map(({ at, quartiles }) => [at, quartiles[1]]);
      const ranges = bins.map(({ at, quartiles }) => `M${at},${quartiles[0]}V${quartiles[2]}`);
      drawLine(svg, ranges.join(""), look).attr("stroke-width", 2.5);
      drawLine(svg, d3.line()(medians), look);
      drawDots(svg, medians, look.color, 4.5);
      drawDots(svg, medians, "white", 2.5);
    });
  });
}

startPage((/** @type {SweepScene} */ { runs }) => {
  for (const measure of MEASURES) {
    const row = main.append("div").attr("class", "row");
    for (const factor of FACTORS) addScatter(row, runs, measure, factor);
  }
  const reading = "Dots are runs, rings are medians, and bars span the middle half.";
  main.append("p").attr("class", "muted").text(reading);
  /** @type {import("./table.js").Column<Run[]>[]} */
  const columns = [
    { name: "Series", value: (group) => group[0].series },
    { name: "Exponent", value: (group) => group[0].alpha, format: plain },
    { name: "Runs", value: (group) => group.length, format: plain },
    { name: "Median saving", value: (g) => d3.median(g, (r) => r.saving) ?? null, format: percent },
    { name: "Median gap", value: (g) => d3.median(g, (r) => r.gap) ?? null, format: percent },
    { name: "Worst gap", value: (g) => d3.max(g, (r) => r.gap) ?? null, format: percent },
  ];
  const byAlpha = d3.sort(runs, (run) => run.alpha);
  const groups = d3.group(byAlpha, (run) => JSON.stringify([run.series, run.alpha]));
  addTable(addCard(main, "By series and exponent").card, columns, columns[0])([...groups.values()]);
});
