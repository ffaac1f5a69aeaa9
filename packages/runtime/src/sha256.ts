/** The first 32 bits of the fractional part of a root of each of the first primes: SHA-256's constants. */
function rootBits(count: number, root: (x: number) => number): number[] {
  const primes: number[] = [];
  for (let n = 2; primes.length < count; n++) if (primes.every((prime) => n % prime !== 0)) primes.push(n);
  return primes.map((prime) => ((root(prime) % 1) * 2 ** 32) | 0);
}

let shaConstants: { rounds: number[]; start: number[] } | undefined;

function rotateRight(word: number, bits: number): number {
  return (word >>> bits) | (word << (32 - bits));
}

function paddedMessage(text: string): DataView {
  const bytes = new TextEncoder().encode(text);
  const padded = new Uint8Array(((bytes.length + 72) >> 6) << 6);
  padded.set(bytes);
  padded[bytes.length] = 0x80;
  const view = new DataView(padded.buffer);
  view.setUint32(padded.length - 8, Math.floor(bytes.length / 2 ** 29));
  view.setUint32(padded.length - 4, bytes.length << 3);
  return view;
}

/** Mixes one block, already extended to 64 words, into the state. */
function compressBlock(state: Int32Array, words: Int32Array, rounds: number[]): void {
  const working = state.slice();
  for (let i = 0; i < 64; i++) {
    const a = working[0] as number;
    const e = working[4] as number;
    const choice = (e & (working[5] as number)) ^ (~e & (working[6] as number));
    const majority = (a & (working[1] as number)) | ((a | (working[1] as number)) & (working[2] as number));
    const fromE = (rotateRight(e, 6) ^ rotateRight(e, 11) ^ rotateRight(e, 25)) + choice;
    const mixed = (working[7] as number) + fromE + (rounds[i] as number) + (words[i] as number);
    for (let n = 7; n > 0; n--) working[n] = working[n - 1] as number;
    working[4] = (working[4] as number) + mixed;
    working[0] = mixed + (rotateRight(a, 2) ^ rotateRight(a, 13) ^ rotateRight(a, 22)) + majority;
  }
  for (let i = 0; i < 8; i++) state[i] = (state[i] as number) + (working[i] as number);
}

/**
 * The first four bytes of the SHA-256 of a text in UTF-8, as an unsigned integer.
 * Written out because a rater has no dependencies, and browsers hash only asynchronously.
 */
export function sha256Word(text: string): number {
  shaConstants ??= { rounds: rootBits(64, Math.cbrt), start: rootBits(8, Math.sqrt) };
  const message = paddedMessage(text);
  const state = Int32Array.from(shaConstants.start);
  const words = new Int32Array(64);
  for (let block = 0; block < message.byteLength; block += 64) {
    for (let i = 0; i < 16; i++) words[i] = message.getInt32(block + i * 4);
    for (let i = 16; i < 64; i++) {
      const far = words[i - 15] as number;
      const near = words[i - 2] as number;
      const farMix = rotateRight(far, 7) ^ rotateRight(far, 18) ^ (far >>> 3);
      const nearMix = rotateRight(near, 17) ^ rotateRight(near, 19) ^ (near >>> 10);
      words[i] = (words[i - 16] as number) + farMix + (words[i - 7] as number) + nearMix;
    }
    compressBlock(state, words, shaConstants.rounds);
  }
  return (state[0] as number) >>> 0;
}
