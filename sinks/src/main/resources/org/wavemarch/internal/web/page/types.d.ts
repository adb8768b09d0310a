// The packets that org.wavemarch.internal.live sends. A number that stands for an array is its place in `arrays`.

interface Packet {
  slot: string;
  lengths: number[];
  arrays: Float32Array[];
}

interface Part {
  name: string;
  quantity: string;
  unit: string;
  components: number;
  corners: number;
  points: number;
  cells: number;
  origin: number[];
}

interface Named {
  name: string;
  unit: string;
}

interface Scene extends Packet {
  run: string;
  title: string;
  notes: string[];
  markers: { name: string; at: number[] }[];
  parts: Part[];
  probes: Named[];
  inputs: Named[];
  model?: { engine: string; step: number; usableHertz: number; unknowns: number; timeConstant: number; live: boolean };
  levels?: Named[];
  alarms?: { name: string; condition: string }[];
}

interface Status extends Packet {
  phase: "assembling" | "running" | "finished";
  task: string;
  progress: number;
  lag: number;
  problem: string | null;
  realTimeFactor: number;
  gaps: number;
  faults: number;
  stages: Record<string, number>;
  time?: number;
  steps?: number;
  rms?: number[];
  levels?: (number | null)[];
  raised?: boolean[];
  events?: { alarm: number; raised: boolean; at: number }[];
}

interface Picture extends Packet {
  step: number;
  values: number[];
}

interface Tier extends Packet {
  end: number;
  ages: number;
  lows: number[];
  highs: number[];
}

/** The latest packet in each slot, at one moment. */
interface Moment {
  at: number;
  scene?: Scene;
  status?: Status;
  picture?: Picture;
  tiers: Record<string, Tier | undefined>;
}
