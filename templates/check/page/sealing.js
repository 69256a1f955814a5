// Open what exgen/documents/sealing.py has sealed.

const PAD_LENGTH = 251;

function unscramble(sealed) {
  const bytes = Uint8Array.from(atob(sealed), (letter) => letter.charCodeAt(0));
  return bytes.subarray(PAD_LENGTH).map((byte, index) => byte ^ bytes[index % PAD_LENGTH]);
}

export function unseal(sealed) {
  return JSON.parse(new TextDecoder().decode(unscramble(sealed)));
}

export function unsealCompressed(sealed) {
  const compressed = new Blob([unscramble(sealed)]).stream();
  return new Response(compressed.pipeThrough(new DecompressionStream("deflate"))).json();
}
