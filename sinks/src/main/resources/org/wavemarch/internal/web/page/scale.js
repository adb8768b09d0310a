// The colour scale of the field. Blue against orange, and the lightness of viridis, survive every kind of colour blindness.

import * as THREE from "three";
import { byId, element, measure, roundUp, setText } from "./dom.js";

const RAMPS = {
  light: ["#0b3a75", "#2f7fc9", "#9cc8ee", "#eceef1", "#fbc484", "#e57c1c", "#8a3606"],
  dark: ["#c5e6ff", "#4ba7f5", "#23599a", "#303a4b", "#96521f", "#f59433", "#ffe3b3"],
  magnitude: ["#440154", "#443983", "#31688e", "#21918c", "#35b779", "#90d743", "#fde725"],
};

/** The few points beside a source must not set the scale. */
const QUANTILE = 0.95;

/** The scale shrinks only after the field has been smaller for so long. */
const MEMORY_MILLIS = 15_000;

/** Colours go with the square root of the value, so that a wave stays visible as it spreads. */
export class ColourScale {
  top = 1;
  /** @type {{at: number, size: number}[]} */
  #recent = [];

  /** @param {Part} part @param {boolean} dark */
  constructor(part, dark) {
    this.part = part;
    this.signed = part.components === 1;
    const stops = RAMPS[this.signed ? (dark ? "dark" : "light") : "magnitude"];
    const canvas = new OffscreenCanvas(2048, 1);
    const context = /** @type {OffscreenCanvasRenderingContext2D} */ (canvas.getContext("2d"));
    const gradient = context.createLinearGradient(0, 0, canvas.width, 0);
    stops.forEach((stop, i) => gradient.addColorStop(this.place(this.#valueAt(i / (stops.length - 1))), stop));
    context.fillStyle = gradient;
    context.fillRect(0, 0, canvas.width, 1);
    this.texture = new THREE.CanvasTexture(canvas);
    this.texture.colorSpace = THREE.SRGBColorSpace;
    this.texture.generateMipmaps = false;
    this.texture.minFilter = THREE.LinearFilter;
    byId("ramp").style.background = `linear-gradient(to right, ${stops.join()})`;
  }

  /** @param {Float32Array[]} fields a value for each point of each part @param {number} at */
  fit(fields, at) {
    const sizes = Float32Array.from(fields.flatMap((field) => [...field]), Math.abs).sort();
    const size = sizes[Math.floor(QUANTILE * (sizes.length - 1))] || sizes[sizes.length - 1];
    this.#recent = this.#recent.filter((old) => old.size > size && Math.abs(at - old.at) < MEMORY_MILLIS);
    this.#recent.push({ at, size });
    this.top = this.#recent[0].size > 0 ? roundUp(this.#recent[0].size) : 1;
  }

  /** The value at a share of the legend's length. @param {number} share */
  #valueAt(share) {
    const root = this.signed ? 2 * share - 1 : share;
    return this.top * root * Math.abs(root);
  }

  /** The place in the texture. It is linear in the value, so that it may be interpolated across a cell. @param {number} value */
  place(value) {
    return this.signed ? (1 + value / this.top) / 2 : value / this.top;
  }

  /** @param {string} remark */
  drawLegend(remark) {
    const { quantity, unit } = this.part;
    setText(byId("quantity"), quantity[0].toUpperCase() + quantity.slice(1) + remark);
    byId("ticks").replaceChildren(...[0, 0.25, 0.5, 0.75, 1].map((share) => element("span", "", measure(this.#valueAt(share), unit))));
  }
}
