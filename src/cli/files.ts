// Level files on disk.
import { readFileSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { findNodeAtLocation, type Node, parseTree } from 'jsonc-parser';
import { decodeLevel, type Level, LIMITS, readLevel, writeLevel } from '../level/index.ts';

export function openLevel(file: string): { level: Level; text: string } {
  const stats = statSync(file);
  if (stats.isDirectory()) throw new Error('this is a folder, not a level file');
  if (stats.size > LIMITS.bytes) throw new Error(`the file is larger than ${LIMITS.bytes / 1e6} MB`);
  const text = decodeLevel(readFileSync(file));
  return { level: readLevel(text), text };
}

/** Changes the solution and nothing else, so that the author's comments and layout stay. */
export function withSolution(text: string, solution: Level['solution']): string {
  const options = { allowTrailingComma: true };
  const valueIn = (json: string) => findNodeAtLocation(parseTree(json, [], options) as Node, ['solution']);
  const newline = text.includes('\r\n') ? '\r\n' : '\n';
  const specimen = writeLevel({ solution } as Level);
  const { offset, length } = valueIn(specimen) as Node;
  const value = specimen.slice(offset, offset + length).replaceAll('\n', newline);

  const old = valueIn(text);
  if (old) return text.slice(0, old.offset) + value + text.slice(old.offset + old.length);
  const last = parseTree(text, [], options)?.children?.at(-1) as Node;
  const end = last.offset + last.length;
  return `${text.slice(0, end)},${newline}  "solution": ${value}${text.slice(end)}`;
}

/** The old file stays whole until the new one is. */
export function replaceFile(file: string, text: string): void {
  const real = realpathSync(file);
  const draft = `${real}.${process.pid}.draft`;
  try {
    writeFileSync(draft, text, { mode: statSync(real).mode });
    renameSync(draft, real);
  } finally {
    rmSync(draft, { force: true });
  }
}
