import { drawLine, drawXAxis, drawYAxis, ticksOf } from "./chart.js";
import { plain } from "./format.js";
import { addCard, addSvg, onWidth, palette, showTooltip } from "./page.js";

const GANTT_LEFT = 132;

const POWER_HEIGHT = 120;

/** A row of bars per processor, as high as their speed, above the total power. Time zooms. */
export class Gantt {
  /**
   * @param {Sel} parent
   * @param {ScheduleScene} scene
   */
  constructor(parent, scene) {
    this.scene = scene;
    this.rows = scene.chart.rows;
    this.powerTop = scene.chart.height + 26;
    this.whole = d3.scaleLinear().domain([scene.start, scene.end]);
    this.time = this.whole;
    const { card, bar } = addCard(parent, "Schedule");
    bar.append("p").attr("class", "muted").text("Scroll to zoom; point at a job for its window.");
    const box = card.append("div");
    this.svg = addSvg(box, bar, "Schedule").attr("height", this.powerTop + POWER_HEIGHT + 38);
    this.axes = this.svg.append("g");
    this.bars = this.svg.append("g").attr("class", "bars");
    this.focus = this.svg.append("g").attr("class", "focus");
    const gestures = /** @type {d3.ZoomBehavior<SVGSVGElement, unknown>} */ (d3.zoom());
    gestures.scaleExtent([1, 1e6]).on("zoom", ({ transform }) => {
      this.time = transform.rescaleX(this.whole);
      this.draw();
    });
    this.svg.call(gestures).on("pointermove pointerleave", (event) => {
      const piece = event.type === "pointermove" ? this.pieceAt(d3.pointer(event)) : undefined;
      this.drawFocus(piece);
      showTooltip(event, piece ? this.describe(piece) : []);
    });
    onWidth(box, (width) => {
      /** @type {[Point, Point]} */
      const extent = [
        [GANTT_LEFT, 0],
        [width - 16, 1],
      ];
      this.whole.range([GANTT_LEFT, width - 16]);
      gestures.extent(extent).translateExtent(extent);
      this.svg.attr("width", width).call(gestures.transform, d3.zoomIdentity);
    });
  }

  /** @param {number} time */
  x(time) {
    const [left, right] = this.time.range();
    return Math.max(left, Math.min(right, this.time(time)));
  }

  /** @param {Piece} piece */
  heightOf({ speed }) {
    return Math.max(0.8, speed * this.scene.chart.speedScale);
  }

  /**
   * @param {{processor: number, start: number, end: number}} span
   * @param {number} height
   */
  outline({ processor, start, end }, height) {
    const [left, right] = [this.x(start).toFixed(2), this.x(end).toFixed(2)];
    const { floor } = this.rows[processor];
    return `M${left},${floor}V${(floor - height).toFixed(2)}H${right}V${floor}Z`;
  }

  draw() {
    this.axes.selectChildren().remove();
    this.drawRows();
    this.drawPower();
    this.drawFocus(undefined);
    const [from, to] = this.time.domain();
    const visible = this.scene.pieces.filter(({ start, end }) => end > from && start < to);
    this.bars.selectChildren().remove();
    this.drawBars(this.bars, visible);
  }

  /**
   * @param {Sel} layer
   * @param {Piece[]} pieces
   */
  drawBars(layer, pieces) {
    const { jobs } = this.scene;
    /** @param {Piece} piece */
    const widthOf = (piece) => this.x(piece.end) - this.x(piece.start);
    // One path per colour keeps tens of thousands of pieces quick. Edges would hide narrow ones.
    for (const [color, group] of d3.group(pieces, (piece) => jobs[piece.job].color)) {
      for (const [wide, alike] of d3.group(group, (piece) => widthOf(piece) > 3)) {
        const path = layer.append("path").attr("fill", palette.series[color]);
        path.attr("d", alike.map((piece) => this.outline(piece, this.heightOf(piece))).join(""));
        if (wide) path.attr("stroke", "white").attr("stroke-width", 0.6);
      }
    }
    for (const piece of pieces) {
      const { job, color } = jobs[piece.job];
      if (widthOf(piece) < 5.6 * job.id.length + 3) continue;
      const height = this.heightOf(piece);
      const inside = height >= 13;
      layer
        .append("text")
        .attr("x", this.x(piece.start) + widthOf(piece) / 2)
        .attr("y", this.rows[piece.processor].floor - (inside ? height / 2 - 3.5 : height + 3))
        .attr("text-anchor", "middle")
        .attr("font-size", 10)
        .attr("fill", inside ? palette.onSeries[color] : palette.ink)
        .text(job.id);
    }
  }

  drawRows() {
    const [left, right] = this.time.range();
    for (const { label, curve, floor, ticks } of this.rows) {
      const scale = d3.scaleLinear([0, 1], [floor, floor - this.scene.chart.speedScale]);
      drawYAxis(this.axes, { scale, ticks }, left, right);
      this.axes.append("path").attr("d", `M${left},${floor}H${right}`).attr("stroke", palette.idle);
      const name = this.axes
        .append("text")
        .attr("x", 28)
        .attr("y", floor - 13);
      name.attr("font-weight", "bold").text(label);
      const note = this.axes.append("text").attr("x", 28).attr("y", floor);
      note.attr("fill", palette.muted).text(curve);
    }
    const scale = d3.scaleLinear().range([0, this.powerTop]);
    drawYAxis(this.axes, { scale, title: "Speed of each processor", ticks: [] }, left, right);
  }

  drawPower() {
    const { power } = this.scene;
    const [left, right] = this.time.range();
    const bottom = this.powerTop + POWER_HEIGHT;
    const peak = d3.max(power, (level) => level.power) || 1;
    const y = d3.scaleLinear([0, peak], [bottom, this.powerTop]).nice(3);
    drawYAxis(this.axes, { scale: y, title: "Total power", ticks: ticksOf(y, 3) }, left, right);
    const steps = power.map(
      (level) => `H${this.x(level.time).toFixed(2)}V${y(level.power).toFixed(1)}`,
    );
    drawLine(this.axes, `M${left},${bottom}${steps.join("")}`, { name: "", color: palette.accent })
      .attr("class", "power")
      .attr("stroke-width", 1.2)
      .attr("fill", palette.accent)
      .attr("fill-opacity", 0.12);
    drawXAxis(this.axes, { scale: this.time, title: "Time" }, bottom);
  }

  /** @param {Point} pointer */
  pieceAt([x, y]) {
    const [row, time] = [this.rows.findIndex(({ floor }) => y <= floor + 2), this.time.invert(x)];
    if (x < GANTT_LEFT) return undefined;
    return this.scene.pieces.find((p) => p.processor === row && p.start <= time && time < p.end);
  }

  /**
   * Fades all jobs but one, and shows its window on each processor that can run it.
   * @param {Piece | undefined} piece
   */
  drawFocus(piece) {
    this.bars.attr("opacity", piece ? 0.2 : null);
    this.focus.selectChildren().remove();
    if (!piece) return;
    const { job, color } = this.scene.jobs[piece.job];
    for (const { processor, release, deadline } of job.tasks) {
      const { top, floor } = this.rows[processor];
      this.focus
        .append("path")
        .attr("class", "window")
        .attr("d", this.outline({ processor, start: release, end: deadline }, floor - top))
        .attr("fill", palette.series[color])
        .attr("fill-opacity", 0.1)
        .attr("stroke", palette.ink)
        .attr("stroke-dasharray", "3 3");
    }
    const own = this.scene.pieces.filter((other) => other.job === piece.job);
    this.drawBars(this.focus, own);
  }

  /** @param {Piece} piece */
  describe(piece) {
    const { job } = this.scene.jobs[piece.job];
    const { id } = this.rows[piece.processor];
    const task = job.chain
      ? job.tasks[piece.operation]
      : job.tasks.find(({ processor }) => processor === piece.processor);
    /** @type {(from: number, to: number) => string} */
    const span = (from, to) => `${plain(from, 6)} to ${plain(to, 6)}`;
    return [
      `Job ${job.id}${job.chain ? `, operation ${piece.operation}` : ""}`,
      `On ${id} from ${span(piece.start, piece.end)}, at speed ${plain(piece.speed)}`,
      task ? `Window ${span(task.release, task.deadline)}, work ${plain(task.work)}` : "",
    ];
  }
}
