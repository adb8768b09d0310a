// The connection to the run, and what it has said.

const MOMENTS_KEPT = 500;
const LOOK_BACK_MILLIS = 600_000;
const SILENT_MILLIS = 10_000;
const RETRY_MILLIS = 1000;

/** @param {ArrayBuffer} buffer @returns {Generator<Packet>} */
function* packets(buffer) {
  for (let at = 0; at < buffer.byteLength; ) {
    const size = new DataView(buffer).getUint32(at, true);
    const packet = JSON.parse(new TextDecoder().decode(new Uint8Array(buffer, at + 4, size)));
    at += 4 + Math.ceil(size / 4) * 4;
    packet.arrays = [];
    for (const length of packet.lengths) {
      packet.arrays.push(new Float32Array(buffer, at, length));
      at += 4 * length;
    }
    yield packet;
  }
}

export class Feed {
  /** @type {Moment} */
  latest = { at: 0, tiers: {} };
  /** The past, ever thinner with age, so that memory is bounded. @type {Moment[]} */
  moments = [];
  connected = false;

  constructor() {
    this.#connect();
  }

  #connect() {
    const address = new URL("live", location.href);
    address.protocol = address.protocol.replace("http", "ws");
    const socket = new WebSocket(address);
    socket.binaryType = "arraybuffer";
    const retry = () => {
      clearTimeout(watchdog);
      socket.onmessage = socket.onclose = null;
      socket.close();
      this.connected = false;
      setTimeout(() => this.#connect(), RETRY_MILLIS);
    };
    // A pulled cable closes nothing, but a server is never quiet for long.
    let watchdog = setTimeout(retry, SILENT_MILLIS);
    socket.onclose = retry;
    socket.onmessage = (message) => {
      clearTimeout(watchdog);
      watchdog = setTimeout(retry, SILENT_MILLIS);
      this.connected = true;
      this.#take(message.data);
    };
  }

  /** @param {ArrayBuffer} buffer */
  #take(buffer) {
    let moment = { ...this.latest, at: Date.now(), tiers: { ...this.latest.tiers } };
    for (const packet of packets(buffer)) {
      if (packet.slot === "scene") {
        const scene = /** @type {Scene} */ (packet);
        moment = scene.run === moment.scene?.run ? { ...moment, scene } : { at: moment.at, scene, tiers: {} };
      } else if (packet.slot === "status") {
        moment.status = /** @type {Status} */ (packet);
      } else if (packet.slot === "picture") {
        moment.picture = /** @type {Picture} */ (packet);
      } else {
        moment.tiers[packet.slot] = /** @type {Tier} */ (packet);
      }
    }
    this.latest = moment;
    this.moments.push(moment);
    this.#thin(moment.at);
  }

  /** Forgets the moment whose neighbours are closest, for its age. @param {number} now */
  #thin(now) {
    const all = this.moments;
    while (now - all[0].at > LOOK_BACK_MILLIS) {
      all.shift();
    }
    if (all.length > MOMENTS_KEPT) {
      const loss = (/** @type {number} */ i) => (all[i + 1].at - all[i - 1].at) / (now - all[i].at + 3000);
      let least = 1;
      for (let i = 2; i < all.length - 1; i++) {
        least = loss(i) < loss(least) ? i : least;
      }
      all.splice(least, 1);
    }
  }
}
