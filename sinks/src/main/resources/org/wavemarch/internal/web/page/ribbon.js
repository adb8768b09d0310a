// The curve of a 2D scene, as a ribbon over the field. WebGL's own lines are only one pixel wide.

import * as THREE from "three";
import { colour } from "./dom.js";

/** A solid's colours run from near black to near white, so only another hue shows on all of them. */
const OVER_MAGNITUDE = "#ff5c7a";

export class Ribbon {
  /** @param {Scene} scene @param {number} width in metres */
  constructor(scene, width) {
    const part = scene.parts[0];
    const [points, cells] = [scene.arrays[part.points], scene.arrays[part.cells]];
    this.part = part;
    this.cells = cells;
    // Each end of an element gives two points, one on either side.
    this.rest = new Float32Array(6 * cells.length);
    const triangles = [];
    for (let at = 0; at < cells.length; at += 2) {
      const [from, to] = [at, at + 1].map((end) => new THREE.Vector3().fromArray(points, 3 * cells[end]));
      const aside = new THREE.Vector3(from.y - to.y, to.x - from.x, 0).setLength(width / 2);
      [from, to].forEach((end, i) => {
        end.clone().add(aside).toArray(this.rest, 6 * (at + i));
        end.clone().sub(aside).toArray(this.rest, 6 * (at + i) + 3);
      });
      triangles.push(2 * at, 2 * at + 1, 2 * at + 2, 2 * at + 2, 2 * at + 1, 2 * at + 3);
    }
    this.positions = new THREE.BufferAttribute(this.rest.slice(), 3);
    const geometry = new THREE.BufferGeometry().setIndex(triangles).setAttribute("position", this.positions);
    const color = part.components === 1 ? colour("text") : OVER_MAGNITUDE;
    this.mesh = new THREE.Mesh(geometry, new THREE.MeshBasicMaterial({ color, side: THREE.DoubleSide, depthTest: false, transparent: true }));
    this.mesh.frustumCulled = false;
  }

  /** Moves a solid's curve with the solid. @param {Float32Array} values @param {number} gain from metres of displacement to metres drawn */
  move(values, gain) {
    if (this.part.components === 3) {
      this.rest.forEach((rest, at) => (this.positions.array[at] = rest + gain * values[3 * this.cells[Math.floor(at / 6)] + (at % 3)]));
      this.positions.needsUpdate = true;
    }
  }
}
