import type { Sound } from '../../audio/index.ts';
import type { Studio } from '../../cloth/studio/index.ts';

/** Returns a function to call after each tick, which sounds what the cloth has done since the last. */
export function listenToCloth(studio: Studio, sound: Sound): () => void {
  let before = { particles: {}, torn: 0, pins: 0 };
  return () => {
    const { particles, fabric } = studio.takes[0].simulation;
    const now = { particles, torn: fabric.tornCount, pins: particles.pins.length };
    // A restart brings a new cloth, whose pins and tears are nobody's doing.
    if (now.particles === before.particles && studio.mode === 'live') {
      const squares = studio.paused ? 0 : particles.velocities.reduce((sum, part) => sum + part * part, 0);
      sound.playCloth(Math.sqrt(squares / particles.count), now.torn - before.torn, now.pins - before.pins);
    }
    before = now;
  };
}
