// The body and its slices in 3D, or a 2D scene in its plane.

import * as THREE from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";
import { byId, colour, element, inputById, measure, roundUp, short } from "./dom.js";
import { Ribbon } from "./ribbon.js";
import { ColourScale } from "./scale.js";
import { Sheet } from "./sheet.js";

/** Of the size of the scene: how far the top of the colour scale lifts a slice, and deforms a solid. */
const RELIEF = 0.012;
const DEFORMATION = 0.02;

/** Of the size of the scene: the width of a curve. */
const RIBBON = 0.004;

/** On a finer mesh the edges would hide the colours. */
const MOST_OUTLINED_CELLS = 5000;

const LONGEST_FADE_MILLIS = 150;
const FRAME_MILLIS = 16;

/** @typedef {{from: Picture, to: Picture, start: number, millis: number}} Fade */

export class View {
  #world = new THREE.Scene();
  #content = new THREE.Group();
  #camera = new THREE.PerspectiveCamera(22);
  #bounds = new THREE.Box3();
  /** @type {Sheet[]} */
  #sheets = [];
  /** Only a 2D scene has one. @type {Ribbon | undefined} */
  #ribbon;
  /** @type {{label: HTMLElement, at: THREE.Vector3}[]} */
  #labels = [];
  /** @type {ColourScale | undefined} */
  #scale;
  /** @type {Picture | undefined} */
  #painted;
  /** @type {Fade | undefined} */
  #fade;
  #begun = 0;
  #layout = "";
  #stale = true;
  #renderer;
  #controls;

  /** @param {HTMLCanvasElement} canvas @param {WebGL2RenderingContext} context */
  constructor(canvas, context) {
    this.#renderer = new THREE.WebGLRenderer({ canvas, context, alpha: true });
    this.#camera.up.set(0, 0, 1);
    const sun = new THREE.DirectionalLight(0xffffff, 1.9);
    sun.position.set(-0.45, 0.55, 1);
    this.#camera.add(sun, sun.target);
    this.#world.add(this.#content, this.#camera, new THREE.AmbientLight(0xffffff, 1.5));
    this.#controls = new OrbitControls(this.#camera, canvas);
    const invalidate = () => void (this.#stale = true);
    this.#controls.addEventListener("change", invalidate);
    canvas.addEventListener("webglcontextrestored", invalidate);
    byId("home").onclick = () => this.#frame();
    byId("relief").onchange = byId("inside").onchange = () => {
      this.#painted = undefined;
      invalidate();
    };
    new ResizeObserver(() => {
      const aspect = canvas.clientWidth / canvas.clientHeight;
      const reshaped = Math.abs(aspect / this.#camera.aspect - 1) > 0.15;
      this.#renderer.setPixelRatio(Math.min(2, devicePixelRatio));
      this.#renderer.setSize(canvas.clientWidth, canvas.clientHeight, false);
      this.#camera.aspect = aspect;
      this.#camera.updateProjectionMatrix();
      if (reshaped) {
        this.#frame();
      }
      invalidate();
    }).observe(canvas);
  }

  /** @param {Scene} scene @param {boolean} dark */
  build(scene, dark) {
    this.#clear();
    if (scene.parts.length === 0) {
      return;
    }
    const scale = (this.#scale = new ColourScale(scene.parts[0], dark));
    const planar = scene.parts[0].corners === 2;
    this.#sheets = scene.parts.flatMap((part, i) => (part.corners > 4 ? [] : [new Sheet(scene, i, scale)]));
    const body = this.#sheets[0];
    this.#content.add(...this.#sheets.map((sheet) => sheet.mesh));
    if (!planar && scene.arrays[body.part.cells].length <= 3 * MOST_OUTLINED_CELLS) {
      const edges = new THREE.MeshBasicMaterial({ color: colour("text"), wireframe: true, transparent: true, opacity: 0.1 });
      this.#content.add(new THREE.Mesh(body.geometry, edges));
    }
    this.#bounds = this.#sheets.reduce((box, sheet) => box.union(sheet.bounds), new THREE.Box3());
    const enclosed = !planar && this.#sheets.length > 1 && body.bounds.clone().expandByScalar(this.#size() / 100).containsBox(this.#bounds);
    this.#addMarkers(scene);
    if (planar) {
      this.#ribbon = new Ribbon(scene, RIBBON * this.#size());
      this.#content.add(this.#ribbon.mesh);
    }
    /** @type {HTMLElement} */ (byId("inside").parentElement).hidden = planar;
    this.#addAxes();
    const layout = JSON.stringify(this.#bounds);
    if (layout !== this.#layout) {
      this.#layout = layout;
      inputById("inside").checked = enclosed;
      this.#frame();
    }
  }

  #clear() {
    for (const child of this.#content.children) {
      const { geometry, material } = /** @type {THREE.Mesh<THREE.BufferGeometry, THREE.Material>} */ (child);
      geometry.dispose();
      material.dispose();
    }
    this.#content.clear();
    this.#scale?.texture.dispose();
    this.#sheets = [];
    this.#labels = [];
    this.#painted = this.#fade = this.#ribbon = undefined;
    this.#stale = true;
    byId("labels").replaceChildren();
  }

  #size() {
    return this.#bounds.getSize(new THREE.Vector3()).length();
  }

  /** A probe far beyond the picture is marked, but does not shrink the picture. @param {Scene} scene */
  #addMarkers({ markers, parts }) {
    const near = this.#bounds.clone().expandByScalar(this.#size() * (parts.length > 1 ? 0.5 : 3));
    const points = markers.map(({ at }) => new THREE.Vector3().fromArray(at).sub(new THREE.Vector3().fromArray(parts[0].origin)));
    points.filter((point) => near.containsPoint(point)).forEach((point) => this.#bounds.expandByPoint(point));
    const ball = new THREE.SphereGeometry(this.#size() / 250);
    const paint = new THREE.MeshBasicMaterial({ color: colour("text"), depthTest: false, transparent: true });
    points.slice(0, 200).forEach((point, i) => {
      this.#content.add(new THREE.Mesh(ball, paint).translateOnAxis(point, 1));
      if (points.length <= 24) {
        this.#addLabel(markers[i].name, "marker", point);
      }
    });
  }

  /** An arm of a round length for each axis, at a corner of the scene. */
  #addAxes() {
    const length = roundUp(this.#size() / 24);
    // In 2D they stand clear of the slice, whose colours would hide them.
    const corner = this.#bounds.min.clone().addScaledVector(new THREE.Vector3(-1, -1, 0), this.#ribbon ? 0.02 * this.#size() : 0);
    const ends = (this.#ribbon ? [0, 1] : [0, 1, 2]).map((axis) => new THREE.Vector3().setComponent(axis, length).add(corner));
    const lines = new THREE.BufferGeometry().setFromPoints(ends.flatMap((end) => [corner, end]));
    this.#content.add(new THREE.LineSegments(lines, new THREE.LineBasicMaterial({ color: colour("text"), depthTest: false, transparent: true })));
    ends.forEach((end, axis) => this.#addLabel(axis === 0 ? `x, ${measure(length, "m")}` : "xyz"[axis], "", end.clone().lerp(corner, axis === 0 ? -0.7 : -0.3)));
  }

  /** @param {string} text @param {string} kind @param {THREE.Vector3} at */
  #addLabel(text, kind, at) {
    const label = element("span", kind, text);
    byId("labels").append(label);
    this.#labels.push({ label, at });
  }

  /** Looks at the first slice from its front, from as near as shows everything. */
  #frame() {
    if (this.#sheets.length === 0) {
      return;
    }
    const facing = this.#sheets[1]?.normal ?? new THREE.Vector3(0, 0, 0.3);
    const slanted = new THREE.Vector3(0.16, -1, 0).addScaledVector(facing, 0.75).setZ(0.3 + 0.7 * Math.abs(facing.z));
    // A 2D scene is seen from above, from just far enough off the z axis that y points up the screen.
    const direction = (this.#ribbon ? new THREE.Vector3(0, -1e-3, 1) : slanted).normalize();
    // Perspective makes the near edge of a level slice the larger, so the view aims a little below its middle.
    const centre = this.#bounds.getCenter(new THREE.Vector3());
    centre.z -= this.#ribbon ? 0 : 0.06 * this.#size() * Math.abs(this.#sheets[1]?.normal.z ?? 0);
    const toView = new THREE.Matrix4().lookAt(direction, new THREE.Vector3(), this.#camera.up).invert();
    const slope = Math.tan(THREE.MathUtils.degToRad(this.#camera.fov / 2));
    const { min, max } = this.#bounds;
    let distance = 0;
    for (let bits = 0; bits < 8; bits++) {
      const corner = new THREE.Vector3((bits & 1 ? max : min).x, (bits & 2 ? max : min).y, (bits & 4 ? max : min).z);
      const { x, y, z } = corner.sub(centre).applyMatrix4(toView);
      distance = Math.max(distance, z + Math.max((1.06 * Math.abs(x)) / this.#camera.aspect, 1.14 * Math.abs(y)) / slope);
    }
    Object.assign(this.#camera, { near: distance / 50, far: distance * 20 }).updateProjectionMatrix();
    Object.assign(this.#controls, { minDistance: distance / 20, maxDistance: distance * 10, target: centre });
    this.#camera.position.copy(centre).addScaledVector(direction, distance);
    this.#controls.update();
  }

  /** @param {Moment} moment */
  draw({ picture, at }) {
    byId("legend").hidden = !picture;
    if (picture && picture !== this.#painted && this.#scale) {
      this.#begin(picture, this.#scale, at);
    }
    if (this.#fade && this.#scale) {
      this.#paint(this.#fade, this.#scale);
    }
    if (this.#stale) {
      this.#stale = false;
      if (this.#sheets.length > 0) {
        this.#sheets[0].material.side = inputById("inside").checked ? THREE.BackSide : THREE.DoubleSide;
        this.#sheets[0].material.needsUpdate = true;
      }
      this.#renderer.render(this.#world, this.#camera);
      this.#placeLabels();
    }
  }

  /** Pictures of neighbouring steps fade into each other, so that few steps a second still move smoothly. @param {Picture} picture @param {ColourScale} scale @param {number} at */
  #begin(picture, scale, at) {
    const from = this.#painted && Math.abs(picture.step - this.#painted.step) <= 2 ? this.#painted : picture;
    const now = performance.now();
    this.#fade = { from, to: picture, start: now, millis: Math.min(LONGEST_FADE_MILLIS, now - this.#begun) };
    this.#begun = now;
    this.#painted = picture;
    scale.fit(this.#sheets.map((sheet) => sheet.scalars(picture.arrays[picture.values[sheet.index]])), at);
    const reach = this.#reach(scale);
    scale.drawLegend(scale.signed || reach === 0 ? "" : `, drawn ${short(reach / scale.top, 2)}× larger`);
  }

  /** @param {ColourScale} scale */
  #reach(scale) {
    return inputById("relief").checked ? this.#size() * (scale.signed ? RELIEF : DEFORMATION) : 0;
  }

  /** @param {Fade} fade @param {ColourScale} scale */
  #paint({ from, to, start, millis }, scale) {
    const share = from === to ? 1 : Math.min(1, (performance.now() - start + FRAME_MILLIS) / millis);
    for (const sheet of this.#sheets) {
      const [old, fresh] = [from, to].map((picture) => picture.arrays[picture.values[sheet.index]]);
      const values = fresh.map((value, i) => old[i] + share * (value - old[i]));
      sheet.paint(values, scale, this.#reach(scale));
      if (sheet.index === 0) {
        this.#ribbon?.move(values, this.#reach(scale) / scale.top);
      }
    }
    this.#fade = share < 1 ? this.#fade : undefined;
    this.#stale = true;
  }

  #placeLabels() {
    const { clientWidth, clientHeight } = this.#renderer.domElement;
    for (const { label, at } of this.#labels) {
      const { x, y, z } = at.clone().project(this.#camera);
      label.hidden = z > 1;
      label.style.transform = `translate(${((1 + x) * clientWidth) / 2}px, ${((1 - y) * clientHeight) / 2}px) translate(-50%, -50%)`;
    }
  }
}
