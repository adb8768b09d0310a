// The colour scale of the field. Blue against orange, and the lightness of viridis, survive every kind of colour blindness.

import * as THREE from "three";
import { byId, element, measure, roundUp, setText } from "./dom.js";

const RAMPS = {
  light: ["#0b3a75", "#2f7fc9", "#9cc8ee", "#eceef1", "#fbc484", "#e57c1c", "#8a3606"],
  dark: ["#c5e6ff", "#4ba7f5", "#23599a", "#303a4b", "#96521f", "#f59433", "#ffe3b3"],
  magnitude: ["#440154", "#443983", "#31688e", "#21918c", "#35b779", "#90d743", "#fde725"],
};

/** The few points beside a source must not set the scale. */
const QUANTILE = 0.98;

/** The scale shrinks only after the field has been smaller for so long. */
const MEMORY_MILLIS = 15_000;

/** Colours go with the square root of the value, so that a wave stays visible as it spreads. */
export class ColourScale {
  top = 0;
  /** @type {{at: number, size: number}[]} */
  #recent = [];

  /** @param {Part} part @param {boolean} dark */
  constructor(part, dark) {
    this.part = part;
    this.signed = part.components === 1;
    const stops = RAMPS[this.signed ? (dark ? "dark" : "light") : "magnitude"];
    const canvas = new OffscreenCanvas(256, 1);
    const context = /** @type {OffscreenCanvasRenderingContext2D} */ (canvas.getContext("2d"));
    const gradient = context.createLinearGradient(0, 0, canvas.width, 0);
    stops.forEach((stop, i) => gradient.addColorStop(i / (stops.length - 1), stop));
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
    const sizes = fields.map((field) => field.map(Math.abs).sort()[Math.floor(QUANTILE * (field.length - 1))] ?? 0);
    const size = Math.max(0, ...sizes);
    this.#recent = this.#recent.filter((old) => old.size > size && Math.abs(at - old.at) < MEMORY_MILLIS);
    this.#recent.push({ at, size });
    this.top = this.#recent[0].size > 0 ? roundUp(this.#recent[0].size) : 1;
  }

  /** From -1 to 1. @param {number} value */
  share(value) {
    return Math.sign(value) * Math.sqrt(Math.min(1, Math.abs(value) / this.top));
  }

  /** The place on the ramp, from 0 to 1. @param {number} value */
  place(value) {
    return this.signed ? (1 + this.share(value)) / 2 : this.share(value);
  }

  /** @param {string} remark */
  drawLegend(remark) {
    const { quantity, unit } = this.part;
    setText(byId("quantity"), quantity[0].toUpperCase() + quantity.slice(1) + remark);
    const shares = this.signed ? [-1, -0.5, 0, 0.5, 1] : [0, 0.25, 0.5, 0.75, 1];
    byId("ticks").replaceChildren(...shares.map((share) => element("span", "", measure(this.top * share * Math.abs(share), unit))));
  }
}
