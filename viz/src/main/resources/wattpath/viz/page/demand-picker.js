import { percent, plain } from "./format.js";
import { arcEnds } from "./lanes.js";
import { addCard, palette } from "./page.js";

const LISTED_DEMANDS = 100;

/**
 * Adds a searchable list of demands. Picking one shows its candidate paths on the map.
 * @param {Sel} parent
 * @param {RoutingScene} scene
 * @param {import("./map.js").FlowMap} flowMap
 */
export function addDemandPicker(parent, { demands, demandCount, map }, flowMap) {
  const card = addCard(parent, "Demands").card.classed("picker", true);
  const search = card.append("input").attr("type", "search").attr("aria-label", "Find a demand");
  search.attr("placeholder", "Source, then target");
  const count = card.append("p").attr("class", "muted");
  const list = card.append("div").attr("class", "demands");
  const details = card.append("div").attr("class", "candidates");
  /** @type {Choice | null} */
  let picked = null;

  /** @param {number[]} arcs */
  const stops = (arcs) =>
    [arcEnds(map.atlas, arcs[0])[0], ...arcs.map((arc) => arcEnds(map.atlas, arc)[1])].map(
      (site) => site.name,
    );
  /** @param {Choice} demand */
  const nameOf = ({ arcs }) => {
    const [source] = arcEnds(map.atlas, arcs[0]);
    const [, target] = arcEnds(map.atlas, arcs[arcs.length - 1]);
    return `${source.name} → ${target.name}`;
  };

  /** @param {Choice} demand */
  const pick = (demand) => {
    picked = demand === picked ? null : demand;
    const paths = picked ? pathsOf(picked) : [];
    flowMap.highlight(paths);
    list.selectAll("button").attr("aria-pressed", (listed) => listed === picked);
    details.selectChildren().remove();
    for (const { arcs, color, label } of paths) {
      const entry = details.append("div").attr("class", "candidate").style("border-color", color);
      entry.append("b").text(label);
      entry.append("p").attr("class", "muted").text(stops(arcs).join(" › "));
    }
  };

  const refresh = () => {
    const words = String(search.property("value")).toLowerCase().split(/\s+/).filter(Boolean);
    const found = words.length ? demands.filter((d) => hasInOrder(nameOf(d), words)) : demands;
    const among = demands.length < demandCount ? ` (${plain(demands.length)} kept)` : "";
    const shown = found.slice(0, LISTED_DEMANDS);
    count.text(`${shown.length} of ${plain(demandCount)}${among}, split ones first. Pick one.`);
    list.selectChildren().remove();
    const buttons = list.selectAll("button").data(shown).join("button").attr("class", "demand");
    buttons.attr("aria-pressed", (demand) => demand === picked).on("click", (_, d) => pick(d));
    buttons.append("span").text(nameOf);
    buttons
      .append("span")
      .attr("class", "aside")
      .text(({ volume, candidates: { length } }) =>
        length > 1 ? `${plain(volume)} · ${length} paths` : plain(volume),
      );
  };
  search.on("input", refresh);
  refresh();
}

/**
 * @param {string} text
 * @param {string[]} words in lower case
 */
function hasInOrder(text, words) {
  const lower = text.toLowerCase();
  let from = 0;
  return words.every((word) => {
    const at = lower.indexOf(word, from);
    from = at + word.length;
    return at >= 0;
  });
}

/**
 * Returns the candidates, and the final path too where the search found one outside them.
 * @param {Choice} demand
 */
function pathsOf({ arcs, candidates }) {
  const drawn = candidates.length > 0 ? candidates : [{ arcs, probability: 1 }];
  const paths = drawn.map((candidate, i) => ({
    arcs: candidate.arcs,
    share: candidate.probability,
    color: palette.series[i % palette.series.length],
    label: `Probability ${percent(candidate.probability)}`,
  }));
  const taken = paths.find((path) => path.arcs.join() === arcs.join());
  if (taken) taken.label += ", taken";
  else paths.push({ arcs, share: 0, color: palette.ink, label: "Taken, found after rounding" });
  return paths;
}
