// A trace, a level and a spectrum for each input and each probe.

import { Chart } from "./chart.js";
import { byId, duration, element, frequency, measure, roundUp, setText, short } from "./dom.js";
import { spectrum } from "./spectrum.js";

const TIERS = 7;
const REFERENCE_PASCALS = 20e-6;
const SPECTRUM_DECIBELS = 60;

/** A pause of so many usual spacings is a gap, which the line does not cross. */
const GAP = 8;

class Signal {
  visible = true;
  #level = element("span", "value");
  #detail = element("span", "quiet number");

  /** @param {"probes" | "inputs"} group @param {number} index @param {Named} named */
  constructor(group, index, { name, unit }) {
    this.group = group;
    this.index = index;
    this.unit = unit;
    this.reference = unit === "Pa" ? REFERENCE_PASCALS : 1;
    const tone = group === "inputs" ? "input" : "probe";
    this.trace = new Chart(tone, (x) => (x < 0 ? `−${duration(-x)}` : "0 s"), (y) => measure(y, unit), false);
    this.spectrum = new Chart(tone, (x) => frequency(x, 3), (y) => `${short(y)} dB`, true);
    this.box = element(
      "div",
      `signal ${tone}`,
      element("div", "name", element("b", "", name), element("span", "quiet", `${tone} · 0 dB = ${measure(this.reference, unit)}`)),
      element("div", "reading", this.#detail, this.#level),
      this.trace.box,
      this.spectrum.box,
    );
  }

  /** @param {Moment} moment @param {number} span @param {number} usableHertz */
  draw(moment, span, usableHertz) {
    const tiers = Array.from({ length: TIERS }, (_, i) => moment.tiers[this.group + i]).filter((tier) => tier !== undefined);
    if (tiers.length === 0) {
      return;
    }
    const covering = tiers.find((tier) => tier.arrays[tier.ages][0] >= span) ?? tiers[tiers.length - 1];
    const peak = this.#drawTrace(covering, moment.tiers.probes0?.end ?? tiers[0].end, span);
    this.#drawSpectrum(tiers[0], span, usableHertz);
    const rms = this.group === "probes" ? moment.status?.rms?.[this.index] : undefined;
    setText(this.#detail, `peak ${measure(peak, this.unit)}`);
    if (rms !== undefined) {
      setText(this.#level, this.unit === "Pa" ? `${this.#decibels(rms).toFixed(1)} dB` : `${measure(rms, this.unit)} RMS`);
    }
  }

  /** @param {number} rms */
  #decibels(rms) {
    return Math.max(this.unit === "Pa" ? -100 : -400, 20 * Math.log10(rms / this.reference));
  }

  /** Draws through the least and the greatest of each bin, and returns the peak. @param {Tier} tier @param {number} now @param {number} span */
  #drawTrace(tier, now, span) {
    const [ages, lows, highs] = [tier.ages, tier.lows[this.index], tier.highs[this.index]].map((i) => tier.arrays[i]);
    const x = [];
    const y = [];
    let peak = 0;
    for (let i = 0; i < ages.length; i++) {
      const time = tier.end - now - ages[i];
      if (time >= -span) {
        if (i > 1 && ages[i - 1] - ages[i] > GAP * (ages[i - 2] - ages[i - 1])) {
          x.push(time);
          y.push(null);
        }
        for (const value of lows === highs ? [lows[i]] : [lows[i], highs[i]]) {
          x.push(time);
          y.push(Number.isFinite(value) ? value : null);
          peak = Number.isFinite(value) ? Math.max(peak, Math.abs(value)) : peak;
        }
      }
    }
    const top = peak > 0 ? roundUp(peak) : 1;
    this.trace.draw(x, y, [-span, 0], [-top, top]);
    return peak;
  }

  /** @param {Tier} raw @param {number} span @param {number} usableHertz */
  #drawSpectrum(raw, span, usableHertz) {
    const ages = raw.arrays[raw.ages];
    let first = ages.length - 2;
    const lastSpacing = ages[first];
    while (first > 0 && ages[first - 1] <= span && ages[first - 1] - ages[first] < GAP * lastSpacing) {
      first--;
    }
    const values = raw.arrays[raw.lows[this.index]].subarray(first);
    if (values.length < 16) {
      return;
    }
    const spacing = ages[first] / (values.length - 1);
    // An input much faster than the step holds too short a time to resolve the usable band alone.
    const highest = Math.min(0.5 / spacing, Math.max(usableHertz, 4 / ages[first]));
    const { hertz, rms } = spectrum(values, spacing, highest);
    const levels = rms.map((value) => this.#decibels(value));
    const top = 10 * Math.ceil(Math.max(...levels) / 10 + 0.2);
    const bottom = top - SPECTRUM_DECIBELS;
    this.spectrum.draw(hertz, levels.map((level) => Math.max(bottom, level)), [0, highest], [bottom, top]);
  }
}

export class Signals {
  /** @type {Signal[]} */
  #all = [];
  #select = /** @type {HTMLSelectElement} */ (byId("span"));
  #onScreen;
  #step = 0;

  /** @param {() => void} redraw */
  constructor(redraw) {
    this.#select.onchange = redraw;
    this.#onScreen = new IntersectionObserver((entries) => {
      for (const signal of this.#all) {
        signal.visible = entries.findLast((entry) => entry.target === signal.box)?.isIntersecting ?? signal.visible;
      }
      redraw();
    }, { rootMargin: "100% 0px" });
  }

  /** @param {Scene} scene */
  build(scene) {
    this.#onScreen.disconnect();
    for (const signal of this.#all) {
      signal.trace.dispose();
      signal.spectrum.dispose();
    }
    this.#all = [
      ...scene.inputs.map((named, i) => new Signal("inputs", i, named)),
      ...scene.probes.map((named, i) => new Signal("probes", i, named)),
    ];
    byId("signals").replaceChildren(...this.#all.map((signal) => signal.box));
    this.#all.forEach((signal) => this.#onScreen.observe(signal.box));
    if (scene.model && scene.model.step !== this.#step) {
      this.#step = scene.model.step;
      const spans = [50, 200, 1e3, 5e3, 3e4, 2e5, 2e6, 2e7].map((steps) => roundSpan(steps * this.#step));
      this.#select.replaceChildren(...[...new Set(spans)].map((span) => new Option(duration(span), String(span))));
      this.#select.selectedIndex = 1;
    }
  }

  /** @param {Moment} moment */
  draw(moment) {
    for (const signal of this.#all.filter(({ visible }) => visible)) {
      signal.draw(moment, Number(this.#select.value), moment.scene?.model?.usableHertz ?? 1);
    }
  }
}

/** A round number of seconds, minutes, hours or days. @param {number} seconds */
function roundSpan(seconds) {
  const unit = [86_400, 3600, 60].find((length) => seconds > length) ?? 1;
  return unit * roundUp(seconds / unit);
}
