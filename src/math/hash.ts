/** FNV-1a of 32 bits, over `count` bytes. It tells things apart, and is no defence against forgery. */
export function hashOf(count: number, byteAt: (index: number) => number): number {
  let hash = 0x811c9dc5;
  for (let k = 0; k < count; k++) hash = Math.imul(hash ^ byteAt(k), 0x01000193);
  return hash >>> 0;
}
