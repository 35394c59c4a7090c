import { pointOnLane } from "./lanes.js";
import { palette } from "./page.js";

/** The moving dots, on a canvas above the map. Particles.java says what they stand for. */
export class Dots {
  /**
   * @param {Sel} parent
   * @param {MapScene} map
   */
  constructor(parent, map) {
    this.map = map;
    this.canvas = /** @type {HTMLCanvasElement} */ (parent.append("canvas").node());
    this.context = /** @type {CanvasRenderingContext2D} */ (this.canvas.getContext("2d"));
    this.stamp = document.createElement("canvas");
    /** @type {Train[]} */
    this.trains = [];
    /** @type {import("./lanes.js").Lane[]} by arc */
    this.lanes = [];
    this.zoom = 1;
    this.seconds = 0;
  }

  /**
   * @param {number} width
   * @param {number} height
   * @param {number} hidden the height of a band at the top that the dots pass under
   */
  resize(width, height, hidden) {
    this.canvas.width = width * devicePixelRatio;
    this.canvas.height = height * devicePixelRatio;
    d3.select(this.canvas).style("width", `${width}px`).style("height", `${height}px`);
    this.canvas.style.clipPath = `inset(${hidden}px 0 0)`;
  }

  /**
   * @param {Train[]} trains
   * @param {import("./lanes.js").Lane[]} lanes
   * @param {number} zoom
   */
  show(trains, lanes, zoom) {
    const radius = this.map.style.dotRadius * Math.min(1.8, Math.sqrt(zoom));
    this.zoom = zoom;
    this.trains = trains;
    this.lanes = lanes;
    // Stamping one image is several times faster than filling and stroking each circle.
    const half = Math.ceil((radius + 1) * devicePixelRatio);
    this.stamp.width = this.stamp.height = 2 * half;
    const pen = /** @type {CanvasRenderingContext2D} */ (this.stamp.getContext("2d"));
    pen.arc(half, half, radius * devicePixelRatio, 0, 2 * Math.PI);
    pen.fillStyle = palette.ink;
    pen.strokeStyle = "white";
    pen.lineWidth = 0.4 * radius * devicePixelRatio;
    pen.fill();
    pen.stroke();
    this.advance(0);
  }

  /** @param {number} seconds */
  advance(seconds) {
    this.seconds += seconds;
    const { atlas, style } = this.map;
    const half = this.stamp.width / 2;
    this.context.clearRect(0, 0, this.canvas.width, this.canvas.height);
    for (const { arcs, phases } of this.trains) {
      for (const phase of phases) {
        let along = ((phase + this.seconds / style.period) % 1) * style.spacing;
        for (const arc of arcs) {
          const { length } = atlas.spans[arc >> 1];
          for (; along < length; along += style.spacing) {
            if (Math.min(along, length - along) * this.zoom <= atlas.nodeRadius) continue;
            const [x, y] = pointOnLane(this.lanes[arc], along / length);
            const [left, top] = [x * devicePixelRatio - half, y * devicePixelRatio - half];
            this.context.drawImage(this.stamp, left, top);
          }
          along -= length;
        }
      }
    }
  }
}
