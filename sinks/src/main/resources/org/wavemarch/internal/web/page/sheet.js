// A surface or a slice as a coloured mesh. That of a curve has no triangles, and a Ribbon draws it.

import * as THREE from "three";

export class Sheet {
  /** @param {Scene} scene @param {number} index of the part @param {import("./scale.js").ColourScale} scale */
  constructor(scene, index, scale) {
    const part = scene.parts[index];
    this.index = index;
    this.part = part;
    this.rest = scene.arrays[part.points].map((value, i) => value + (part.origin[i % 3] - scene.parts[0].origin[i % 3]));
    const cells = scene.arrays[part.cells];
    /** @type {number[]} */
    const triangles = [];
    for (let at = 0; at < cells.length; at += part.corners) {
      for (let corner = 2; corner < part.corners; corner++) {
        triangles.push(cells[at], cells[at + corner - 1], cells[at + corner]);
      }
    }
    this.positions = new THREE.BufferAttribute(this.rest.slice(), 3);
    this.places = new THREE.BufferAttribute(new Float32Array((2 * this.rest.length) / 3).fill(scale.place(0)), 2);
    this.geometry = new THREE.BufferGeometry().setIndex(triangles).setAttribute("position", this.positions).setAttribute("uv", this.places);
    this.geometry.computeVertexNormals();
    this.bounds = new THREE.Box3().setFromArray(this.rest);
    const [a, b, c] = [0, 1, 2].map((corner) => new THREE.Vector3().fromArray(this.rest, 3 * (triangles[corner] ?? 0)));
    this.normal = new THREE.Triangle(a, b, c).getNormal(new THREE.Vector3());
    this.normal.multiplyScalar(this.normal.dot(new THREE.Vector3(0.1, -0.3, 1)) < 0 ? -1 : 1);
    this.material = new THREE.MeshLambertMaterial({ map: scale.texture, side: THREE.DoubleSide, flatShading: index === 0, polygonOffset: true, polygonOffsetFactor: 1 });
    this.mesh = new THREE.Mesh(this.geometry, this.material);
    this.mesh.frustumCulled = false;
  }

  /** One value for each point: the length of a vector. @param {Float32Array} values */
  scalars(values) {
    return this.part.components === 1
      ? values
      : new Float32Array(values.length / 3).map((_, i) => Math.hypot(values[3 * i], values[3 * i + 1], values[3 * i + 2]));
  }

  /**
   * Colours the sheet, and moves its points: by the vector, or for a slice along its normal.
   *
   * @param {Float32Array} values
   * @param {import("./scale.js").ColourScale} scale
   * @param {number} reach how far the top of the scale moves a point
   */
  paint(values, scale, reach) {
    const normal = this.normal.toArray();
    this.scalars(values).forEach((value, point) => {
      this.places.setX(point, scale.place(value));
      const lift = this.index === 0 ? 0 : Math.tanh((2 * value) / scale.top);
      for (let axis = 0, at = 3 * point; axis < 3; axis++, at++) {
        this.positions.array[at] = this.rest[at] + reach * (scale.signed ? lift * normal[axis] : values[at] / scale.top);
      }
    });
    this.places.needsUpdate = this.positions.needsUpdate = true;
    if (this.index > 0) {
      this.geometry.computeVertexNormals();
    }
  }
}
