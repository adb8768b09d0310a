// The cards of alarms, levels and the engine.

import { byId, duration, element, frequency, measure, setText, short } from "./dom.js";

const STAGES = { boundaryData: "Boundary data", history: "History", solve: "Solve", probes: "Probes" };
const BAND = /^(.*?)\.(\d+(?:\.\d+)?)$/s;
const BAND_DECIBELS = 40;

/** @param {Scene} scene @param {Status} status */
export function drawPanels(scene, status) {
  drawAlarms(scene.alarms ?? [], status);
  drawLevels(scene, status.levels ?? []);
  drawEngine(scene, status);
}

/** @param {string} id also the key in a scenario @param {HTMLElement[]} rows */
function fill(id, rows) {
  const none = `None yet. A scenario sets them under "${id}".`;
  byId(id).replaceChildren(...(rows.length > 0 ? rows : [element("p", "quiet", none)]));
}

/** @param {NonNullable<Scene["alarms"]>} alarms @param {Status} status */
function drawAlarms(alarms, status) {
  const rows = alarms.map(({ name, condition }, i) => {
    const pill = element("span", "pill", status.raised?.[i] ? "Raised" : "Clear");
    pill.dataset.tone = status.raised?.[i] ? "bad" : "good";
    return element("div", "row", element("span", "", name, element("span", "quiet", condition)), pill);
  });
  fill("alarms", rows);
  byId("events").replaceChildren(
    ...(status.events ?? []).map(({ alarm, raised, at }) =>
      element("li", "", `${timeOfDay(at)} · ${alarms[alarm]?.name} ${raised ? "rose" : "cleared"}`),
    ),
  );
}

/** With the date, unless that is today. @param {number} millis */
export function timeOfDay(millis) {
  const date = new Date(millis);
  return date.toDateString() === new Date().toDateString() ? date.toLocaleTimeString() : date.toLocaleString();
}

/** Levels named like "name.125" that follow each other are the bands of one. @param {Scene} scene @param {(number | null)[]} values */
function drawLevels(scene, values) {
  /** @type {{name: string, unit: string, stem?: string, bands: [string, number | null][]}[]} */
  const groups = [];
  (scene.levels ?? []).forEach(({ name, unit }, i) => {
    const [, stem, centre = ""] = (unit === "dB" && BAND.exec(name)) || [];
    if (stem === undefined || stem !== groups.at(-1)?.stem) {
      groups.push({ name, unit, stem, bands: [] });
    }
    groups[groups.length - 1].bands.push([centre, values[i] ?? null]);
  });
  const rows = groups.map(({ name, unit, stem, bands }) => {
    if (bands.length > 1) {
      return element("div", "", element("div", "row", element("span", "", stem ?? name), element("span", "quiet", "dB by Hz")), drawBands(bands));
    }
    const value = bands[0][1];
    const text = value === null ? "–" : unit === "dB" ? `${value.toFixed(1)} dB` : measure(value, unit);
    return element("div", "row", element("span", "", name), element("span", "value", text));
  });
  fill("levels", rows);
}

/** @param {[string, number | null][]} bands */
function drawBands(bands) {
  const top = Math.max(...bands.map(([, level]) => level ?? -Infinity));
  const columns = bands.map(([centre, level]) => {
    const bar = element("i", "");
    bar.style.height = `${level === null ? 0 : 100 * Math.max(0, 1 + (level - top) / BAND_DECIBELS)}%`;
    const label = Number(centre) < 1000 ? centre : `${Number(centre) / 1000}k`;
    return element("div", "band number", element("span", "", level?.toFixed(0) ?? "–"), bar, element("span", "", label));
  });
  return element("div", "bands", ...columns);
}

/** @param {Scene} scene @param {Status} status */
function drawEngine({ model }, status) {
  setText(byId("model"), model ? `${model.engine} · ${model.unknowns} unknowns · step ${measure(model.step, "s")}` : "");
  const figures = {
    "Real-time factor": `${short(status.realTimeFactor, 2)}×`,
    Backlog: duration(status.lag),
    "Usable band": model ? `0–${frequency(model.usableHertz, 2)}` : "–",
    Steps: (status.steps ?? 0).toLocaleString("en", { notation: "compact", maximumSignificantDigits: 3 }),
    Gaps: String(status.gaps),
    Faults: String(status.faults),
  };
  byId("figures").replaceChildren(
    ...Object.entries(figures).map(([name, value]) => element("div", "", element("dt", "", name), element("dd", "", value))),
  );
  const total = Object.values(status.stages).reduce((sum, seconds) => sum + seconds, 0);
  byId("stages").replaceChildren(
    ...Object.entries(STAGES).map(([stage, name]) => {
      const bar = element("i", "");
      bar.style.width = `${(100 * status.stages[stage]) / total || 0}%`;
      return element("div", "stage quiet", element("span", "", name), bar, element("span", "number", measure(status.stages[stage], "s")));
    }),
  );
}
