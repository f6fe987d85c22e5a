// One file with all that a player has: progress, settings and every scene.
import * as v from 'valibot';
import { LevelError, validateLevel } from '../../../level/index.ts';
import { progressSchemaFor } from '../../progress.ts';
import { faultIn, readSavedFile } from '../../saved-file.ts';
import type { Services } from '../../services.ts';
import { settingsSchema } from '../../settings.ts';
import { type Shelf, timeSchema } from './shelf.ts';

const VERSION = 1;

/** In bytes: thousands of ordinary scenes, and still a text that a phone can hold. */
const LARGEST_FILE = 200_000_000;

const contents = v.object({
  backup: v.literal('squidge'),
  version: v.literal(VERSION),
  progress: v.unknown(),
  settings: v.unknown(),
  scenes: v.array(v.unknown()),
});
const sceneSchema = v.object({ id: v.pipe(v.string(), v.regex(/^[\w.-]+$/)), savedAt: timeSchema, level: v.unknown() });

type Belongings = Pick<Services, 'progress' | 'settings'> & { readonly shelf: Shelf };

export async function writeBackup({ progress, settings, shelf }: Belongings): Promise<string> {
  return JSON.stringify({
    backup: 'squidge',
    version: VERSION,
    progress: JSON.parse(progress.export()) as unknown,
    settings: settings.values,
    scenes: await shelf.list(),
  });
}

function faultOfPart(part: string, schema: v.GenericSchema, json: unknown): string | undefined {
  const fault = faultIn(schema, json);
  return fault && `In ${part}, ${fault}.`;
}

/** Returns what is wrong with the scene, if it cannot be restored. */
async function restoreScene(shelf: Shelf, json: unknown, index: number): Promise<string | undefined> {
  const { success, output } = v.safeParse(sceneSchema, json);
  if (!success) return faultOfPart(`scene ${index + 1}`, sceneSchema, json);
  try {
    await shelf.restore({ ...output, level: validateLevel(output.level) });
    return undefined;
  } catch (error) {
    if (error instanceof LevelError) return `In scene ${index + 1}, ${error.message.replace(/[^?]$/, '$&.')}`;
    throw error;
  }
}

const scenesCounted = (count: number) => `${count} ${count === 1 ? 'scene' : 'scenes'}`;

/** Adds a backup to what is here, and returns what to tell the player. A damaged part costs no other. */
export async function restoreBackup(file: File, { progress, settings, shelf }: Belongings): Promise<string> {
  const refusal = (fault: string) => `${file.name} ${fault}. Nothing was changed.`;
  const { json, fault } = await readSavedFile(file, LARGEST_FILE);
  if (fault) return refusal(fault);
  if (!v.is(v.object({ backup: v.string() }), json)) return refusal('is not a Squidge backup');
  if (v.is(v.object({ version: v.pipe(v.number(), v.gtValue(VERSION)) }), json))
    return refusal('comes from a newer Squidge');
  if (!v.is(contents, json)) return refusal(`is damaged: ${faultIn(contents, json) ?? ''}`);

  const results = await Promise.all(json.scenes.map((scene, index) => restoreScene(shelf, scene, index)));
  const faults = results.filter((result) => result !== undefined);
  const good = results.length - faults.length;
  const parts = [
    ['progress', progress.restore(json.progress)],
    ['settings', settings.restore(json.settings)],
    [scenesCounted(good), true],
    ...(faults.length > 0 ? [[scenesCounted(faults.length), false] as const] : []),
  ] as const;
  const [restored, unread] = [true, false].map((outcome) =>
    new Intl.ListFormat('en-GB').format(parts.filter(([, isRead]) => isRead === outcome).map(([name]) => name)),
  );
  const leftOut = unread && `Damaged, or from a newer Squidge, and left out: ${unread}.`;
  const causes = [
    faultOfPart('the progress', progressSchemaFor(json.progress), json.progress),
    faultOfPart('the settings', settingsSchema, json.settings),
    faults.at(0),
  ];
  return [`Restored ${restored}.`, leftOut, ...causes].filter(Boolean).join(' ');
}
