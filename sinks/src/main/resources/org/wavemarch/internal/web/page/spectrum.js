// The spectrum of the latest values of a signal.

/** In place, for a length that is a power of two. @param {Float64Array} re @param {Float64Array} im */
function fourier(re, im) {
  for (let size = re.length; size > 1; size /= 2) {
    for (let k = 0; k < size / 2; k++) {
      const cos = Math.cos((2 * Math.PI * k) / size);
      const sin = -Math.sin((2 * Math.PI * k) / size);
      for (let a = k, b = k + size / 2; a < re.length; a += size, b += size) {
        const x = re[a] - re[b];
        const y = im[a] - im[b];
        re[a] += re[b];
        im[a] += im[b];
        re[b] = x * cos - y * sin;
        im[b] = x * sin + y * cos;
      }
    }
  }
}

/** Where the transform leaves a bin. @param {number} bin @param {number} length */
function reversed(bin, length) {
  let place = 0;
  for (let bit = 1; bit < length; bit *= 2) {
    place = 2 * place + (bin & bit ? 1 : 0);
  }
  return place;
}

/**
 * The RMS of a sine at each frequency, through a Hann window. Missing values count as zero.
 *
 * @param {Float32Array} values
 * @param {number} spacing in seconds
 * @param {number} highest in hertz
 */
export function spectrum(values, spacing, highest) {
  const length = 2 ** Math.ceil(Math.log2(2 * values.length));
  const re = new Float64Array(length);
  const im = new Float64Array(length);
  values.forEach((value, i) => {
    re[i] = (value || 0) * Math.sin((Math.PI * (i + 0.5)) / values.length) ** 2;
  });
  fourier(re, im);
  const hertz = [];
  const rms = [];
  for (let bin = 1; bin < length / 2 && bin - 1 <= highest * length * spacing; bin++) {
    const place = reversed(bin, length);
    hertz.push(bin / (length * spacing));
    rms.push((2 * Math.SQRT2 * Math.hypot(re[place], im[place])) / values.length);
  }
  return { hertz, rms };
}
