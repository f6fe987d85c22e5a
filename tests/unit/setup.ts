// Vitest maps the stack frames of the modules that it loads itself. This maps those of the ones that Node loads.
import { findSourceMap } from 'node:module';

function toSource(frame, file, line, column) {
  const { lineNumber, columnNumber } = findSourceMap(file)?.findOrigin(Number(line), Number(column)) ?? {};
  return lineNumber ? `${file}:${lineNumber}:${columnNumber}` : frame;
}

const prepare = Error.prepareStackTrace;

// This file runs again before each test file.
if (prepare.name !== 'prepareMappedTrace') {
  Error.prepareStackTrace = function prepareMappedTrace(error, frames) {
    return prepare(error, frames).replace(/(file:\S+\.ts):(\d+):(\d+)/g, toSource);
  };
}
