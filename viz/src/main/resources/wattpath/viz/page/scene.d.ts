// The Java records of the same names, as SceneJson writes them. Their fields are explained there.

// biome-ignore lint/suspicious/noExplicitAny: d3's selections are invariant in their other parameters
type Sel<E extends d3.BaseType = any> = d3.Selection<E, any, any, any>;
type Point = [x: number, y: number];

interface Palette {
  ramp: string[];
  series: string[];
  onSeries: string[];
  ink: string;
  muted: string;
  grid: string;
  idle: string;
  asleep: string;
  failed: string;
  accent: string;
}

interface Headline {
  title: string;
  subtitle: string;
  figures: { label: string; value: string; note: string }[];
  warnings: string[];
}

interface Tick {
  at: number;
  label: string;
}

interface Site {
  name: string;
  x: number;
  y: number;
  label: { text: string; dx: number; dy: number; minScale: number };
}

interface Span {
  id: string;
  source: number;
  target: number;
  twoWay: boolean;
  bend: number;
  length: number;
}

interface Atlas {
  width: number;
  height: number;
  nodeRadius: number;
  laneWidth: number;
  crowded: boolean;
  sites: Site[];
  spans: Span[];
  grid: (Tick & { meridian: boolean })[];
}

interface LinkState {
  status: "AWAKE" | "ASLEEP" | "FAILED";
  load: number;
  reverseLoad: number;
  power: number;
  utilization: number | null;
  reverseUtilization: number | null;
}

interface Train {
  arcs: number[];
  phases: number[];
}

interface Frame {
  title: string;
  summary: string;
  links: LinkState[];
  failedNodes: number[];
  trains: Train[];
}

interface ColorScale {
  metric: "POWER" | "UTILIZATION";
  title: string;
  low: number;
  high: number;
  exponent: number;
  saturates: boolean;
  ticks: Tick[];
}

interface MapScene {
  atlas: Atlas;
  frames: Frame[];
  mainFrame: number;
  widths: { title: string; top: number; samples: { load: number; label: string }[] };
  colors: ColorScale[];
  resting: LinkState["status"][];
  style: {
    fontSize: number;
    margin: number;
    hairline: number;
    maxOverload: number;
    median: number;
    dotRadius: number;
    spacing: number;
    period: number;
  };
}

interface Quality {
  quantity: string;
  cost: number;
  lowerBound: number;
  rivals: { name: string; cost: number }[];
  relaxation: { value: number; bound: number; history: { value: number; bound: number }[] };
  rounding: { costs: number[]; guarantee: number | null };
}

interface Choice {
  volume: number;
  arcs: number[];
  candidates: { probability: number; arcs: number[] }[];
}

interface RoutingScene {
  headline: Headline;
  map: MapScene;
  quality: Quality;
  demands: Choice[];
  demandCount: number;
}

interface Totals {
  time: number;
  seconds: number;
  power: number;
  lowerBound: number;
  baselinePower: number;
  maxUtilization: number | null;
  asleep: number;
  failed: number;
  rerouted: number;
  overloaded: boolean;
}

interface PowerAxis {
  title: string;
  low: number;
  high: number;
  logarithmic: boolean;
  ticks: Tick[];
}

interface TimelineScene {
  headline: Headline;
  map: MapScene;
  axis: PowerAxis;
  steps: Totals[];
  stride: number;
  ticks: Tick[];
}

interface Task {
  processor: number;
  release: number;
  deadline: number;
  work: number;
}

interface Piece {
  job: number;
  operation: number;
  processor: number;
  start: number;
  end: number;
  speed: number;
}

interface GanttRow {
  id: string;
  label: string;
  curve: string;
  top: number;
  floor: number;
  ticks: Tick[];
}

interface ScheduleScene {
  headline: Headline;
  chart: { rows: GanttRow[]; height: number; speedScale: number };
  jobs: { job: { id: string; tasks: Task[]; chain: boolean }; color: number }[];
  pieces: Piece[];
  power: { time: number; power: number }[];
  start: number;
  end: number;

  quality: Quality;
}

interface Run {
  series: string;
  alpha: number;
  size: number;
  saving: number | null;
  gap: number | null;
}

interface SweepScene {
  headline: Headline;
  runs: Run[];
}
