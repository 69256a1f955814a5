// Finds and decrypts a student's sheet. The twin of exgen/exporting/encryption.py.

import { fromBase64 } from "../page/obfuscation.js";
import constants from "./constants.toml";
import { pbkdf2 } from "./sha256.js";

const INVISIBLE = /[\u00ad\u200b-\u200f\u202a-\u202e\u2060\ufeff]/g;
const encoded = (text) => new TextEncoder().encode(text);

/** The key to the sheet of the student with this id, or null. */
export function keyFor(id, salt, index) {
  const secret = pbkdf2(encoded(loosest(id)), encoded(salt), constants.rounds);
  for (const spelling of [id.trim(), fold(id), ""]) {
    const entryKey = derive(secret, `spelling ${spelling}`, constants.key_bytes);
    const entry = index[entryName(entryKey)];
    if (entry) return decrypt(entry, entryKey, "key");
  }
  return null;
}

/** As Python's casefold(), which also turns ß into ss and ς into σ. */
function fold(text) {
  const plain = text.replace(INVISIBLE, "").trim().normalize("NFKC");
  return plain.toLowerCase().replace(/ß/g, "ss").replace(/ς/g, "σ");
}

function loosest(text) {
  const unspaced = fold(text).replace(/(.)@.*/, "$1").replace(/^#|[\s\-‐−ー]/g, "");
  return unspaced.replace(/^'?0*(\d{1,40})(?:[.,]0+)?$/, "$1");
}

function derive(key, purpose, length) {
  return pbkdf2(key, encoded(purpose), 1, length);
}

export function entryName(key) {
  return btoa(String.fromCharCode(...derive(key, "name", constants.key_bytes)));
}

export function decrypt(text, key, purpose) {
  const bytes = fromBase64(text);
  const stream = derive(key, purpose, bytes.length);
  return bytes.map((byte, index) => byte ^ stream[index]);
}
