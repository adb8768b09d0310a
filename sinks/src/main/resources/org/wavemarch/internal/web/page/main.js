// Ties the feed to the cards, and says how far the page can be trusted.

import { byId, duration, inputById, setText } from "./dom.js";
import { drawPanels, timeOfDay } from "./panels.js";
import { Feed } from "./protocol.js";
import { Signals } from "./signals.js";
import { View } from "./view.js";

const STALE_MILLIS = 3000;

// The token has become a cookie, and should not stay in the address bar.
history.replaceState(null, "", location.pathname);

const feed = new Feed();
const slider = inputById("past");
const systemDark = matchMedia("(prefers-color-scheme: dark)");
/** While paused: the past as it was then. @type {Moment[] | undefined} */
let frozen;
/** @type {Moment | undefined} */
let shown;
/** @type {Scene | undefined} */
let built;
/** @type {Status | undefined} */
let listed;
let dirty = true;

const redraw = () => void (dirty = true);
const signals = new Signals(redraw);
const canvas = /** @type {HTMLCanvasElement} */ (byId("canvas"));
const context = canvas.getContext("webgl2", { antialias: true, preserveDrawingBuffer: true });
const view = context && new View(canvas, context);

function isDark() {
  return document.documentElement.dataset.theme === "dark";
}

function applyTheme() {
  document.documentElement.dataset.theme = localStorage.getItem("theme") ?? (systemDark.matches ? "dark" : "light");
  built = undefined;
  redraw();
}

/** @param {boolean} paused */
function pause(paused) {
  frozen = paused && feed.moments.length > 0 ? (frozen ?? [...feed.moments]) : undefined;
  setText(byId("pause"), frozen ? "Resume" : "Pause");
  if (!frozen) {
    slider.value = slider.max;
  }
  redraw();
}

/** @param {Moment} moment */
function draw(moment) {
  const { scene, status } = moment;
  if (!scene || !status) {
    return;
  }
  if (scene !== built) {
    built = scene;
    listed = undefined;
    setText(byId("title"), scene.title);
    setText(byId("notes"), [...scene.notes, view ? "" : "The 3D view needs WebGL 2, which this browser lacks."].join(" ").trim());
    signals.build(scene);
    view?.build(scene, isDark());
  }
  if (status !== listed) {
    listed = status;
    drawPanels(scene, status);
    byId("assembly").hidden = status.phase !== "assembling";
    setText(byId("task"), `${status.task}: ${Math.floor(100 * status.progress)}%`);
    /** @type {HTMLProgressElement} */ (byId("progress")).value = status.progress;
  }
  setText(byId("clock"), frozen ? timeOfDay(moment.at) : `t = ${duration(status.time ?? 0)}`);
  signals.draw(moment);
}

/** Always of the present, even while paused. @returns {[string, string, string]} a word, its tone, and a warning */
function judge() {
  const { at, scene, status } = feed.latest;
  if (!status) {
    return ["Connecting", "warn", ""];
  }
  if (status.phase === "finished") {
    return ["Finished", "", `The run ended at ${timeOfDay(at)}. This page will follow the next one.`];
  }
  if (!feed.connected || Date.now() - at > STALE_MILLIS) {
    return ["Stale", "bad", `No data since ${timeOfDay(at)}. Reconnecting…`];
  }
  if (status.problem) {
    return ["Unhealthy", "bad", status.problem];
  }
  const raised = (scene?.alarms ?? []).filter((_, i) => status.raised?.[i]);
  if (raised.length > 0) {
    return [raised.length > 1 ? `${raised.length} alarms` : "Alarm", "bad", ""];
  }
  if (frozen) {
    return ["Paused", "warn", ""];
  }
  return status.phase === "assembling" ? ["Assembling", "warn", ""] : [scene?.model?.live ? "Live" : "Running", "good", ""];
}

function drawState() {
  const [word, tone, warning] = judge();
  setText(byId("state"), word);
  byId("state").dataset.tone = tone;
  setText(byId("banner"), warning);
  byId("banner").hidden = !warning;
  document.body.classList.toggle("stale", word === "Stale" || word === "Finished");
  document.title = `${tone === "bad" ? `⚠ ${word} · ` : ""}${feed.latest.scene?.title ?? ""} · Wavemarch`;
}

function animate() {
  requestAnimationFrame(animate);
  const moment = frozen?.[Math.round(((frozen.length - 1) * slider.valueAsNumber) / Number(slider.max))] ?? feed.latest;
  if (dirty || moment !== shown) {
    dirty = false;
    shown = moment;
    draw(moment);
  }
  if (moment.scene === built) {
    view?.draw(moment);
  }
}

byId("pause").onclick = () => pause(!frozen);
slider.oninput = () => pause(true);
byId("theme").onclick = () => {
  localStorage.setItem("theme", isDark() ? "light" : "dark");
  applyTheme();
};
systemDark.onchange = applyTheme;
applyTheme();
// A timer, unlike an animation, also runs in a hidden tab, whose title then shows an alarm.
setInterval(drawState, 200);
animate();
