import { Dots } from "./dots.js";
import { percent, plain } from "./format.js";
import { arcEnds, lanePath, makeLane, pointOnLane, project } from "./lanes.js";
import { drawLegend } from "./legend.js";
import { drawGrid, drawHighlights, drawLinks, drawNodes } from "./map-layers.js";
import { addSvg, addSwitch, onWidth, palette, showTooltip } from "./page.js";

const CAPTION_HEIGHT = 24;
const MIN_MAP_HEIGHT = 580;
const MAP_PADDING = 30;

/** Beyond this many links, a gesture moves the finished drawing and redraws it only at the end. */
const LIVE_LINKS = 600;

/** The animated map, with its buttons. */
export class FlowMap {
  /**
   * @param {Sel} card
   * @param {Sel} bar
   * @param {MapScene} map
   */
  constructor(card, bar, map) {
    this.map = map;
    this.frame = map.frames[map.mainFrame];
    this.colors = map.colors[0];
    /** @type {import("./map-layers.js").Highlight[]} */
    this.paths = [];
    /** @type {import("./lanes.js").Lane[]} */
    this.lanes = [];
    this.home = { zoom: 1, x: 0, y: 0 };
    this.camera = this.home;
    this.size = { width: 0, height: 0 };
    this.playing = false;
    /** @type {(seconds: number) => void} hears the time that passes while playing */
    this.onTick = () => {};

    this.addButtons(bar);
    const box = card.append("div").attr("class", "map");
    this.svg = addSvg(box, bar, "Map");
    this.grid = this.svg.append("g");
    this.drawing = this.svg.append("g");
    this.links = this.drawing.append("g").attr("class", "links");
    this.highlights = this.drawing.append("g").attr("class", "paths");
    this.marker = this.drawing.append("path").attr("fill", "none").attr("stroke", palette.ink);
    this.nodes = this.drawing.append("g").attr("class", "nodes");
    this.backing = this.svg
      .append("rect")
      .attr("y", -1)
      .attr("height", CAPTION_HEIGHT + 1)
      .attr("fill", "white");
    this.caption = this.svg.append("text").attr("class", "caption").attr("font-size", 13);
    this.legend = this.svg.append("g").attr("class", "legend");
    this.dots = new Dots(box, map);
    this.gestures = this.addGestures();
    onWidth(box, (width) => {
      const top = scrollY + (box.node()?.getBoundingClientRect().top ?? 0);
      this.resize(width, Math.max(MIN_MAP_HEIGHT, innerHeight - top - 20));
    });
    this.animate();
  }

  /** @param {Sel} bar */
  addButtons(bar) {
    const { colors } = this.map;
    if (colors.length > 1) {
      const names = colors.map(({ metric }) => (metric === "POWER" ? "Power" : "Utilisation"));
      addSwitch(bar, names, 0, (i) => {
        this.colors = colors[i];
        this.draw();
      });
    }
    const button = bar.append("button").attr("class", "play");
    this.playButton = button.on("click", () => this.play(!this.playing));
    this.play(!matchMedia("(prefers-reduced-motion: reduce)").matches);
    const reset = () => this.svg.call(this.gestures.transform, d3.zoomIdentity);
    bar.append("button").text("Reset zoom").on("click", reset);
  }

  addGestures() {
    const live = this.map.atlas.spans.length <= LIVE_LINKS;
    const gestures = /** @type {d3.ZoomBehavior<SVGSVGElement, unknown>} */ (d3.zoom());
    gestures.scaleExtent([1, 60]).on("zoom end", ({ type, transform }) => {
      const { k, x, y } = transform;
      const { home, camera } = this;
      const next = { zoom: home.zoom * k, x: x + home.x * k, y: y + home.y * k };
      if (live || type === "end") {
        this.camera = next;
        this.draw();
      } else {
        const ratio = next.zoom / camera.zoom;
        const shift = [next.x - camera.x * ratio, next.y - camera.y * ratio];
        this.drawing.attr("transform", `translate(${shift}) scale(${ratio})`);
        this.dots.show([], [], 1);
      }
    });
    this.svg.call(gestures);
    this.svg.on("pointermove", (event) => showTooltip(event, this.describe(d3.pointer(event))));
    this.svg.on("pointerleave", (event) => {
      this.mark(-1);
      showTooltip(event, []);
    });
    return gestures;
  }

  animate() {
    let last = 0;
    d3.timer((elapsed) => {
      const seconds = Math.min(0.1, (elapsed - last) / 1000);
      last = elapsed;
      if (this.playing) {
        this.onTick(seconds);
        this.dots.advance(seconds);
      }
    });
  }

  /** @param {boolean} playing */
  play(playing) {
    this.playing = playing;
    this.playButton?.text(playing ? "Pause" : "Play");
  }

  /** @param {Frame} frame */
  show(frame) {
    this.frame = frame;
    this.draw();
  }

  /** @param {import("./map-layers.js").Highlight[]} paths none shows all traffic again */
  highlight(paths) {
    this.paths = paths;
    this.draw();
  }

  /**
   * @param {number} width
   * @param {number} maxHeight
   */
  resize(width, maxHeight) {
    const { atlas, style } = this.map;
    const legend = drawLegend(this.legend, this.map, this.colors, 1, width);
    const border = CAPTION_HEIGHT + 2 * MAP_PADDING + legend;
    const across = (width - 2 * style.margin - 8) / atlas.width;
    const zoom = Math.min(1.15, across, (maxHeight - border) / atlas.height);
    const height = Math.round(zoom * atlas.height) + CAPTION_HEIGHT + 2 * MAP_PADDING;
    this.home = { zoom, x: (width - zoom * atlas.width) / 2, y: CAPTION_HEIGHT + MAP_PADDING };
    this.size = { width, height };
    this.svg.attr("width", width).attr("height", height + legend);
    this.backing.attr("width", width);
    this.legend.attr("transform", `translate(0,${height})`);
    this.dots.resize(width, height, CAPTION_HEIGHT);
    this.svg.call(this.gestures.transform, d3.zoomTransform(this.svg.node() ?? document.body));
  }

  draw() {
    const { map, frame, camera, paths, size } = this;
    this.drawing.attr("transform", null);
    drawGrid(this.grid, map.atlas, camera, size.width, CAPTION_HEIGHT, size.height);
    this.links.attr("opacity", paths.length ? 0.2 : null);
    this.lanes = drawLinks(this.links, map, frame, this.colors, camera);
    drawHighlights(this.highlights, map.atlas, paths, camera);
    drawNodes(this.nodes, map, frame, paths, camera);
    drawLegend(this.legend, map, this.colors, camera.zoom, size.width);
    this.caption.attr("x", 12).attr("y", 16).text("");
    this.caption.append("tspan").attr("font-weight", "bold").text(frame.title);
    this.caption.append("tspan").attr("dx", 10).attr("fill", palette.muted).text(frame.summary);
    this.mark(-1);

    this.dots.show(paths.length ? [] : frame.trains, this.lanes, camera.zoom);
  }

  /** @param {number} link to outline, or -1 */
  mark(link) {
    this.marker.attr("d", null);
    if (link >= 0) {
      const width = 2 * Math.max(this.lanes[2 * link].width, this.lanes[2 * link + 1].width) + 8;
      const lane = makeLane(this.map.atlas, this.camera, 2 * link, width, 0);
      this.marker.attr("d", lanePath(lane)).attr("stroke-width", width).attr("opacity", 0.2);
    }
  }

  /**
   * Marks the link under the pointer, and describes it or the node there.
   * @param {Point} pointer
   */
  describe([x, y]) {
    const { atlas } = this.map;
    /** @type {(point: Point) => number} */
    const away = (point) => Math.hypot(point[0] - x, point[1] - y);
    const site = d3.least(atlas.sites, (near) => away(project(this.camera, near)));
    this.mark(-1);
    if (site && away(project(this.camera, site)) < atlas.nodeRadius + 3) return [site.name];
    const gaps = this.lanes.map((lane) => {
      const [dx, dy] = [lane.to[0] - lane.from[0], lane.to[1] - lane.from[1]];
      const t = ((x - lane.from[0]) * dx + (y - lane.from[1]) * dy) / (dx * dx + dy * dy);
      return away(pointOnLane(lane, Math.max(0, Math.min(1, t)))) - lane.width / 2;
    });
    const nearest = d3.minIndex(gaps);
    if (!(gaps[nearest] < 5)) return [];
    this.mark(nearest >> 1);
    return describeLink(atlas, nearest >> 1, this.frame.links[nearest >> 1]);
  }
}

/**
 * @param {Atlas} atlas
 * @param {number} index
 * @param {LinkState} link
 */
function describeLink(atlas, index, link) {
  const span = atlas.spans[index];
  /** @type {(arc: number, load: number, utilization: number | null) => string} */
  const direction = (arc, load, utilization) => {
    const [from, to] = arcEnds(atlas, arc);
    const share = utilization === null ? "" : ` (${percent(utilization)})`;
    return `${from.name} → ${to.name}: load ${plain(load)}${share}`;
  };
  return [
    `Link ${span.id}`,
    direction(2 * index, link.load, link.utilization),
    ...(span.twoWay ? [direction(2 * index + 1, link.reverseLoad, link.reverseUtilization)] : []),
    link.status === "AWAKE" ? `Power ${plain(link.power)}` : link.status.toLowerCase(),
  ];
}
