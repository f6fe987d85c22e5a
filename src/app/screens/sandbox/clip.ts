// A clip is filmed from the timeline when it is asked for, so it costs nothing until then, and never drops a frame.
import { type Game, TICK } from '../../../game/index.ts';
import type { SceneView, Stage } from '../../../render/index.ts';
import { download, notify } from '../../../ui/index.ts';
import type { Room } from './free-view.ts';

export const CLIP_SECONDS = 10;

const TICKS_A_FRAME = 2;

/** In pixels. */
const LONGEST_SIDE = 1280;

export interface Shoot {
  readonly stage: Stage;
  readonly scene: SceneView;
  /** The part of the screen that is filmed. */
  readonly room: Room;
  /** The game at each tick. */
  readonly ticks: Iterable<Game>;
  /** Of the file, with no extension. */
  readonly name: string;
  readonly signal: AbortSignal;
}

/** Draws the clip on the stage, frame by frame, and hands it to the player. No fault of the encoder's costs the game. */
export async function saveClip(shoot: Shoot): Promise<void> {
  try {
    await film(shoot);
  } catch (error) {
    notify(`The clip could not be made: ${error instanceof Error ? error.message : String(error)}`);
  }
}

async function film({ stage, scene, room, ticks, name, signal }: Shoot): Promise<void> {
  const { resolution } = stage.renderer;
  const scale = Math.min(resolution, LONGEST_SIDE / Math.max(room.width, room.height));
  // Encoders want even sides.
  const [width, height] = [room.width, room.height].map((side) => 2 * Math.max(1, Math.floor((side * scale) / 2)));
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const pen = canvas.getContext('2d', { alpha: false });
  const { startVideo } = await import('./video.ts');
  const video = await startVideo(canvas, Math.round(1 / (TICKS_A_FRAME * TICK)));
  if (!video || !pen) throw new Error('this browser has no video encoder.');
  const [x, y, across, down] = [room.x, room.y, room.width, room.height].map((pixels) => pixels * resolution);
  try {
    let tick = 0;
    for (const game of ticks) {
      if (signal.aborted) return;
      scene.react(game);
      if (tick++ % TICKS_A_FRAME !== 0) continue;
      scene.draw(game, 1, TICKS_A_FRAME * TICK);
      pen.drawImage(stage.canvas, x, y, across, down, 0, 0, width, height);
      await video.addFrame();
      // The page gets a turn, to show the frame and to stay in use.
      await new Promise((resolve) => setTimeout(resolve));
    }
    const { bytes, type, extension } = await video.finish();
    download(name + extension, bytes, type);
  } finally {
    await video.close();
  }
}
