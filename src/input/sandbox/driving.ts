import { type Sandbox, TOOL_NAMES, TOOLS } from '../../sandbox/index.ts';
import { ACTIONS, type Bindings } from '../actions.ts';

const EDITORS_OWN = ['Space', ...TOOL_NAMES.map((tool) => `Key${TOOLS[tool].key}`)];

/** The keyboard's keys for what a scene has bound. Space and the tools' letters keep their jobs, if there is another key. */
export function drivingKeys({ boundKeys }: Sandbox, bindings: Bindings): Bindings {
  const bound: ReadonlyMap<string, unknown> = boundKeys;
  const entries = ACTIONS.map((action) => {
    const free = bindings[action].filter((code) => !EDITORS_OWN.includes(code));
    return [action, bound.has(action) ? (free.length > 0 ? free : bindings[action]) : []];
  });
  return Object.fromEntries(entries) as Bindings;
}
