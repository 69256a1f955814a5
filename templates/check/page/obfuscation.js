// Recovers the data that exgen/documents/html/obfuscation.py has scrambled.

import constants from "../../constants.toml";

const PAD_LENGTH = constants.obfuscation.pad_length;

export function fromBase64(text) {
  return Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0));
}

function unscramble(text) {
  const bytes = fromBase64(text);
  return bytes.subarray(PAD_LENGTH).map((byte, index) => byte ^ bytes[index % PAD_LENGTH]);
}

/** The page for a class encrypts each sheet whole, so what it passes here is plain already. */
export function deobfuscate(stored) {
  if (typeof stored !== "string") return stored;
  return JSON.parse(new TextDecoder().decode(unscramble(stored)));
}

export function deobfuscateCompressed(text) {
  return inflateJson(unscramble(text));
}

export function inflateJson(...bytes) {
  const compressed = new Blob(bytes).stream();
  return new Response(compressed.pipeThrough(new DecompressionStream("deflate"))).json();
}
