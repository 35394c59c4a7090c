import { percent, plain } from "./format.js";
import { addCard, main } from "./page.js";
import { addTable } from "./table.js";

/**
 * Adds the table of links, and returns the function that fills it from a frame.
 * @param {import("./map.js").FlowMap} flowMap
 */
export function addLinkTable(flowMap) {
  const { atlas, colors, frames } = flowMap.map;
  const { card, bar } = addCard(main, "Links");
  const when = bar.append("p").attr("class", "muted");
  /** @typedef {LinkState & Span & {index: number}} Row */
  /** @type {import("./table.js").Column<Row>} */
  const power = { name: "Power", value: (row) => row.power, format: plain };
  /** @type {import("./table.js").Column<Row>[]} */
  const columns = [
    { name: "Link", value: (row) => row.id },
    { name: "Source", value: (row) => atlas.sites[row.source].name },
    { name: "Target", value: (row) => atlas.sites[row.target].name },
    { name: "Load", value: (row) => row.load, format: plain },
    { name: "Reverse load", value: (row) => (row.twoWay ? row.reverseLoad : null), format: plain },
    power,
  ];
  if (colors.some(({ metric }) => metric === "UTILIZATION")) {
    /** @param {Row} row */
    const value = (row) => d3.max([row.utilization ?? NaN, row.reverseUtilization ?? NaN]) ?? null;
    columns.push({ name: "Utilisation", value, format: percent });
  }
  if (frames.some(({ links }) => links.some(({ status }) => status !== "AWAKE"))) {
    columns.push({ name: "State", value: (row) => row.status.toLowerCase() });
  }
  const fill = addTable(card, columns, power, (row) => flowMap.mark(row?.index ?? -1));
  return (/** @type {Frame} */ frame) => {
    when.text(frame.title);
    fill(frame.links.map((link, index) => ({ ...link, ...atlas.spans[index], index })));
  };
}
