// A file that the game wrote, as it comes back: an editor or a mail program may have saved it anew.
import * as v from 'valibot';
import { decodeLevel, LevelError, readJson } from '../level/index.ts';

/** Whether a file is a backup, wherever its keys now stand. Inside a JSON string these quotes would be escaped. */
export function isBackup(bytes: Uint8Array): boolean {
  try {
    return /"backup"\s*:\s*"/.test(decodeLevel(bytes));
  } catch (error) {
    if (!(error instanceof LevelError)) throw error;
    // The start of a large file may end in the middle of a character.
    return /"backup"\s*:\s*"/.test(new TextDecoder().decode(bytes));
  }
}

/** Its JSON, read as leniently as a level's, or else what is wrong with it, in words that follow its name. */
export async function readSavedFile(file: File, mostBytes: number): Promise<{ json?: unknown; fault?: string }> {
  if (file.size > mostBytes) return { fault: `is larger than ${mostBytes / 1e6} MB` };
  try {
    return { json: readJson(new Uint8Array(await file.arrayBuffer())) };
  } catch (error) {
    return { fault: error instanceof LevelError ? `is damaged: ${error.message}` : 'could not be read' };
  }
}

/** The first value that a schema refuses, and why. */
export function faultIn(schema: v.GenericSchema, json: unknown): string | undefined {
  const issue = v.safeParse(schema, json).issues?.[0];
  if (!issue) return undefined;
  const place = v.getDotPath(issue) ?? 'all of it';
  return issue.input === undefined ? `${place} is missing` : `${place} cannot be ${issue.received.slice(0, 40)}`;
}
