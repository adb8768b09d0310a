// One small line chart that fills its box.

import uPlot from "uplot";
import { colour, element, setText } from "./dom.js";

export class Chart {
  box = element("div", "chart");
  /** @type {uPlot.Range.MinMax} */
  #xRange = [0, 1];
  /** @type {uPlot.Range.MinMax} */
  #yRange = [0, 1];
  #plot;
  #resizing;

  /**
   * @param {string} tone the name of a colour of the theme
   * @param {(value: number) => string} xLabel
   * @param {(value: number) => string} yLabel
   * @param {boolean} filled whether the area under the line is shaded
   */
  constructor(tone, xLabel, yLabel, filled) {
    const [line, text, stroke] = ["line", "quiet", tone].map(colour);
    const readout = element("span", "readout quiet number");
    const axis = { stroke: text, font: "10px Inter, system-ui, sans-serif", grid: { stroke: line, width: 1 }, ticks: { show: false }, gap: 4 };
    this.box.append(readout);
    this.#plot = new uPlot(
      {
        width: 200,
        height: 100,
        padding: [8, 18, 0, 0],
        legend: { show: false },
        cursor: { y: false, drag: { x: false, y: false }, points: { show: false } },
        scales: { x: { time: false, range: () => this.#xRange }, y: { range: () => this.#yRange } },
        axes: [
          { ...axis, size: 20, space: 56, values: (_, ticks) => ticks.map(xLabel) },
          { ...axis, size: filled ? 46 : 58, splits: (_, __, low, high) => [low, (low + high) / 2, high], values: (_, ticks) => ticks.map(yLabel) },
        ],
        series: [{}, { stroke, width: 1.5, pxAlign: 0, points: { show: false }, ...(filled && { fill: `${stroke}2a`, fillTo: () => this.#yRange[0] ?? 0 }) }],
        hooks: {
          setLegend: [
            ({ cursor: { idx }, data: [x, y] }) => {
              const value = y[idx ?? -1];
              setText(readout, typeof value === "number" ? `${yLabel(value)} at ${xLabel(x[idx ?? 0])}` : "");
            },
          ],
        },
      },
      [[], []],
      this.box,
    );
    this.#resizing = new ResizeObserver(() => this.#plot.setSize({ width: this.box.clientWidth, height: this.box.clientHeight }));
    this.#resizing.observe(this.box);
  }

  /** @param {number[]} x @param {(number | null)[]} y @param {[number, number]} xRange @param {[number, number]} yRange */
  draw(x, y, xRange, yRange) {
    this.#xRange = xRange;
    this.#yRange = yRange;
    this.#plot.setData([x, y]);
  }

  dispose() {
    this.#resizing.disconnect();
    this.#plot.destroy();
  }
}
