// SHA-256 (FIPS 180-4) and PBKDF2 (RFC 8018). Browsers offer their own only over https, and some
// LMSs are served without it.

const PRIMES = [];
for (let n = 2; PRIMES.length < 64; n++) if (PRIMES.every((prime) => n % prime)) PRIMES.push(n);
const fractionBits = (root) => ((root % 1) * 2 ** 32) | 0;
const INITIAL = Int32Array.from(PRIMES.slice(0, 8), (prime) => fractionBits(Math.sqrt(prime)));
const ROUND_CONSTANTS = Int32Array.from(PRIMES, (prime) => fractionBits(Math.cbrt(prime)));
const BLOCK = 64; // bytes
const DIGEST = 32;
const schedule = new Int32Array(64);

const rotate = (word, bits) => (word >>> bits) | (word << (32 - bits));

/** Mixes the block at `start` into `state`. */
function compress(state, bytes, start) {
  for (let i = 0, at = start; i < 16; i++, at += 4) {
    schedule[i] = (bytes[at] << 24) | (bytes[at + 1] << 16) | (bytes[at + 2] << 8) | bytes[at + 3];
  }
  for (let i = 16; i < 64; i++) {
    const x = schedule[i - 15];
    const y = schedule[i - 2];
    const sigma0 = rotate(x, 7) ^ rotate(x, 18) ^ (x >>> 3);
    const sigma1 = rotate(y, 17) ^ rotate(y, 19) ^ (y >>> 10);
    schedule[i] = schedule[i - 16] + sigma0 + schedule[i - 7] + sigma1;
  }
  let [a, b, c, d, e, f, g, h] = state;
  for (let i = 0; i < 64; i++) {
    const choice = (rotate(e, 6) ^ rotate(e, 11) ^ rotate(e, 25)) + ((e & f) ^ (~e & g));
    const majority = (rotate(a, 2) ^ rotate(a, 13) ^ rotate(a, 22)) + ((a & b) ^ (a & c) ^ (b & c));
    const sum = (h + choice + ROUND_CONSTANTS[i] + schedule[i]) | 0;
    [h, g, f, e, d, c, b, a] = [g, f, e, (d + sum) | 0, c, b, a, (sum + majority) | 0];
  }
  [a, b, c, d, e, f, g, h].forEach((word, i) => (state[i] += word));
}

/** The digest of `message`, after the `earlier` bytes that led to the state `from`. */
function sha256(message, from = INITIAL, earlier = 0) {
  const padded = new Uint8Array(Math.ceil((message.length + 9) / BLOCK) * BLOCK);
  padded.set(message);
  padded[message.length] = 0x80;
  putWord(padded, padded.length - 4, 8 * (earlier + message.length));
  const state = from.slice();
  for (let start = 0; start < padded.length; start += BLOCK) compress(state, padded, start);
  const digest = new Uint8Array(DIGEST);
  state.forEach((word, i) => putWord(digest, 4 * i, word));
  return digest;
}

function putWord(bytes, at, word) {
  for (let i = 0; i < 4; i++) bytes[at + i] = word >>> (24 - 8 * i);
}

/** HMAC under one key, as a function of the message. */
function hmac(key) {
  const block = new Uint8Array(BLOCK);
  block.set(key.length > BLOCK ? sha256(key) : key);
  const [inner, outer] = [0x36, 0x5c].map((pad) => {
    const state = INITIAL.slice();
    compress(state, block.map((byte) => byte ^ pad), 0);
    return state;
  });
  return (message) => sha256(sha256(message, inner, BLOCK), outer, BLOCK);
}

export function pbkdf2(password, salt, rounds, length = DIGEST) {
  const sign = hmac(password);
  const derived = new Uint8Array(Math.ceil(length / DIGEST) * DIGEST);
  for (let start = 0; start < length; start += DIGEST) {
    let link = Uint8Array.of(...salt, 0, 0, 0, 0);
    putWord(link, salt.length, start / DIGEST + 1);
    for (let round = 0; round < rounds; round++) {
      link = sign(link);
      for (let i = 0; i < DIGEST; i++) derived[start + i] ^= link[i];
    }
  }
  return derived.subarray(0, length);
}
