// Elements and numbers. Names from a scenario only ever become text nodes.

/** @param {string} id */
export function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @param {string} id */
export function inputById(id) {
  return /** @type {HTMLInputElement} */ (byId(id));
}

/** @param {string} tag @param {string} className @param {(Node | string)[]} children */
export function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

/** Leaves unchanged text alone, so that a screen reader does not repeat it. @param {HTMLElement} target @param {string} text */
export function setText(target, text) {
  if (target.textContent !== text) {
    target.textContent = text;
  }
}

/** A colour of the theme. @param {string} name */
export function colour(name) {
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();
}

/** @param {number} value */
export function short(value, digits = 3) {
  const size = Math.abs(value);
  const rounded = Number(value.toPrecision(digits));
  return (size === 0 || (size >= 1e-3 && size < 1e5) ? String(rounded) : rounded.toExponential()).replaceAll("-", "−");
}

/** A quantity with an SI prefix. @param {number} value @param {string} unit */
export function measure(value, unit) {
  const rounded = Number(value.toPrecision(3));
  const power = Math.floor(Math.log10(Math.abs(rounded)) / 3);
  const prefix = ["p", "n", "µ", "m", "", "k", "M", "G"][power + 4];
  return prefix === undefined || unit === "SI"
    ? `${short(value)} ${unit}`
    : `${short(rounded / 1000 ** power)} ${prefix}${unit}`;
}

/** @param {number} hertz @param {number} digits */
export function frequency(hertz, digits) {
  return hertz < 10 ? `${short(hertz, digits)} Hz` : measure(hertz, "Hz");
}

/** @param {number} seconds */
export function duration(seconds) {
  if (seconds < 120) {
    return measure(seconds, "s");
  }
  if (seconds < 7200) {
    return `${short(seconds / 60)} min`;
  }
  return seconds < 172_800 ? `${short(seconds / 3600)} h` : `${short(seconds / 86_400)} d`;
}

/** The next of 1, 2 and 5 times a power of ten. @param {number} value */
export function roundUp(value) {
  const power = 10 ** Math.floor(Math.log10(value));
  return power * ([1, 2, 5].find((digit) => digit * power >= value * (1 - 1e-9)) ?? 10);
}
