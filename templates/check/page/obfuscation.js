// Recovers the data that exgen/documents/html/obfuscation.py has scrambled.

import constants from "../../constants.toml";

const PAD_LENGTH = constants.obfuscation.pad_length;

function unscramble(text) {
  const bytes = Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0));
  return bytes.subarray(PAD_LENGTH).map((byte, index) => byte ^ bytes[index % PAD_LENGTH]);
}

export function deobfuscate(text) {
  return JSON.parse(new TextDecoder().decode(unscramble(text)));
}

export function deobfuscateCompressed(text) {
  const compressed = new Blob([unscramble(text)]).stream();
  return new Response(compressed.pipeThrough(new DecompressionStream("deflate"))).json();
}
