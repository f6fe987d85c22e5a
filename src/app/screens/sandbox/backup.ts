// One file with all that a player has: progress, settings and every scene.
import * as v from 'valibot';
import { LevelError, validateLevel } from '../../../level/index.ts';
import type { Services } from '../../services.ts';
import { type Shelf, timeSchema } from './shelf.ts';

const VERSION = 1;

/** In bytes: thousands of ordinary scenes, and still a text that a phone can hold. */
const LARGEST_FILE = 200_000_000;

const header = v.object({ backup: v.literal('squidge'), version: v.number() });
const contents = v.object({
  version: v.literal(VERSION),
  progress: v.unknown(),
  settings: v.unknown(),
  scenes: v.array(v.unknown()),
});
const sceneSchema = v.object({ id: v.pipe(v.string(), v.regex(/^[\w.-]+$/)), savedAt: timeSchema, level: v.unknown() });

type Belongings = Pick<Services, 'progress' | 'settings'> & { readonly shelf: Shelf };

/** Whether the start of a file is that of a backup, so that one can be dropped on the page like a scene. */
export const startsAsBackup = (text: string): boolean => /^\s*\{\s*"backup"\s*:/.test(text);

export async function writeBackup({ progress, settings, shelf }: Belongings): Promise<string> {
  return JSON.stringify({
    backup: 'squidge',
    version: VERSION,
    progress: JSON.parse(progress.export()) as unknown,
    settings: settings.values,
    scenes: await shelf.list(),
  });
}

async function restoreScene(shelf: Shelf, json: unknown): Promise<boolean> {
  const { success, output } = v.safeParse(sceneSchema, json);
  try {
    if (success) await shelf.restore({ ...output, level: validateLevel(output.level) });
    return success;
  } catch (error) {
    if (error instanceof LevelError) return false;
    throw error;
  }
}

const scenesCounted = (count: number) => `${count} ${count === 1 ? 'scene' : 'scenes'}`;

/** Adds a backup to what is here, and returns what to tell the player. A damaged part costs no other. */
export async function restoreBackup(file: File, { progress, settings, shelf }: Belongings): Promise<string> {
  const refusal = (fault: string) => `${file.name} ${fault}. Nothing was changed.`;
  if (file.size > LARGEST_FILE) return refusal(`is larger than ${LARGEST_FILE / 1e6} MB`);
  const json = v.safeParse(v.pipe(v.string(), v.parseJson()), await file.text().catch(() => '')).output;
  if (v.is(header, json) && json.version > VERSION) return refusal('comes from a newer Squidge');
  if (!v.is(header, json) || !v.is(contents, json)) return refusal('is not a Squidge backup, or is damaged');

  const results = await Promise.all(json.scenes.map((scene) => restoreScene(shelf, scene)));
  const good = results.filter(Boolean).length;
  const parts = [
    ['progress', progress.restore(json.progress)],
    ['settings', settings.restore(json.settings)],
    [scenesCounted(good), true],
    ...(good < results.length ? [[scenesCounted(results.length - good), false] as const] : []),
  ] as const;
  const [restored, unread] = [true, false].map((outcome) =>
    new Intl.ListFormat('en-GB').format(parts.filter(([, isRead]) => isRead === outcome).map(([name]) => name)),
  );
  return `Restored ${restored}.${unread && ` Damaged, or from a newer Squidge, and left out: ${unread}.`}`;
}
