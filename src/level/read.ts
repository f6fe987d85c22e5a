// From a file's bytes or text to a level. Comments, trailing commas, a byte-order mark and UTF-16 all read the same.
import {
  findNodeAtLocation,
  getNodeValue,
  type JSONVisitor,
  type Node,
  parseTree,
  printParseErrorCode,
  visit,
} from 'jsonc-parser';
import { LevelError, quote } from './error.ts';
import { LIMITS } from './limits.ts';
import type { Level } from './schema/level.ts';
import { validateLevel } from './validate.ts';

const JSON_OPTIONS = { allowTrailingComma: true };

/** Throws a LevelError that gives the line, the column and the cause. */
export function readLevel(file: Uint8Array | string): Level {
  if (file.length > LIMITS.bytes) throw new LevelError(`the file is larger than ${LIMITS.bytes / 1e6} MB`);
  const text = textOf(file);
  const tree = treeOf(text);
  try {
    return validateLevel(getNodeValue(tree));
  } catch (error) {
    if (!(error instanceof LevelError)) throw error;
    throw new LevelError(error.reason, error.path, positionOf(text, offsetOf(tree, error)));
  }
}

/** Any JSON, read by the same rules. */
export function readJson(file: Uint8Array): unknown {
  const text = textOf(file);
  try {
    // A backup may be hundreds of megabytes, which only the engine's own parser reads in good time.
    return JSON.parse(text);
  } catch {
    return getNodeValue(treeOf(text));
  }
}

const textOf = (file: Uint8Array | string) =>
  (typeof file === 'string' ? file : decodeLevel(file)).replace(/^\uFEFF+/, '');

function treeOf(text: string): Node {
  checkSyntax(text);
  return parseTree(text, [], JSON_OPTIONS) as Node;
}

export function decodeLevel(bytes: Uint8Array): string {
  // With no byte-order mark, UTF-16 shows by the zero half of the first character, which in JSON is ASCII.
  const [first, second] = bytes;
  let encoding = 'utf-8';
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) encoding = 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) encoding = 'utf-16be';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const text = new TextDecoder(encoding).decode(bytes);
    const position = positionOf(text, text.indexOf('\uFFFD'));
    throw new LevelError(`this is not ${encoding.toUpperCase()} text; save the file as UTF-8`, [], position);
  }
}

const SYNTAX_FAULTS: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidNumberFormat: 'this is not a number',
  PropertyNameExpected: 'a key in double quotes should come here',
  ValueExpected: 'a value should come here',
  ColonExpected: 'a colon should come here',
  CommaExpected: 'a comma is missing before this',
  CloseBraceExpected: 'a closing brace should come here',
  CloseBracketExpected: 'a closing bracket should come here',
  EndOfFileExpected: 'the level has ended, but more follows',
  UnexpectedEndOfString: 'this text has no closing quote',
  UnexpectedEndOfNumber: 'this number is not complete',
};

/** Stops at the first fault, and so before a deep nest can overflow the stack. */
function checkSyntax(text: string): void {
  if (text.trim() === '') throw new LevelError('the file is empty');
  const fail = (reason: string, offset: number) => {
    throw new LevelError(reason, [], positionOf(text, offset));
  };
  const open: (Set<string> | undefined)[] = [];
  const begin = (offset: number, keys?: Set<string>) => {
    if (open.push(keys) > LIMITS.nesting) fail(`this is nested more than ${LIMITS.nesting} deep`, offset);
  };
  const visitor: JSONVisitor = {
    onObjectBegin: (offset) => begin(offset, new Set()),
    onArrayBegin: (offset) => begin(offset),
    onObjectEnd: () => open.pop(),
    onArrayEnd: () => open.pop(),
    onObjectProperty(key, offset) {
      if (open.at(-1)?.has(key)) fail(`the key ${quote(key)} is given twice`, offset);
      open.at(-1)?.add(key);
    },
    onError(code, offset, length) {
      const token = text.slice(offset, offset + length);
      const isLast = text.slice(offset + length).trim() === '' && !/^[}\]]$/.test(token);
      if (isLast && open.length > 0) fail('the file is cut off before its end', offset);
      const notFinite = /^[-+]?(Infinity|NaN)\b/i.exec(text.slice(offset, offset + 10));
      if (notFinite) fail(`${notFinite[0]} is not a finite number`, offset);
      fail(SYNTAX_FAULTS[printParseErrorCode(code)] ?? `${quote(token)} is not valid JSON`, offset);
    },
  };
  visit(text, visitor, JSON_OPTIONS);
}

/** Where the faulty key or value is, or else the nearest thing around it. */
function offsetOf(tree: Node, { path, key }: LevelError): number {
  const property = key === undefined ? undefined : findNodeAtLocation(tree, [...path, key])?.parent;
  for (let depth = path.length; depth > 0; depth--) {
    const node = property ?? findNodeAtLocation(tree, path.slice(0, depth));
    if (node) return node.offset;
  }
  return (property ?? tree).offset;
}

function positionOf(text: string, offset: number) {
  const lines = text.slice(0, Math.max(0, offset)).split(/\r\n|\r|\n/);
  return { line: lines.length, column: lines[lines.length - 1].length + 1 };
}
