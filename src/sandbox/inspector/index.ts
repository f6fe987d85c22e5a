import { DEFAULT_MOVES, MOVES } from '../../game/index.ts';
import { type Level, LIMITS, THEMES, USUAL } from '../../level/index.ts';
import { atan2, cornersOf, cos, length, radians, sin, TAU } from '../../math/index.ts';
import { changing } from '../edits.ts';
import { withNames } from '../names.ts';
import type { Sandbox, Setup } from '../sandbox.ts';
import { sceneBox } from '../scene.ts';
import { tidyPoint } from '../shapes/tidy.ts';
import { indicesOf, type Item, itemsOf, type Kind, type Thing } from '../things.ts';
import { type Field, menu, slider, text, toggle } from './field.ts';
import { KEY_NAMES } from './keys.ts';
import { FIELDS } from './things.ts';
import { routeFields } from './waypoints.ts';

/** The thing whose fields stand for the whole selection: a body if there is one. */
export const leadingThing = ({ selection }: Sandbox): Thing | undefined =>
  selection.find(({ kind }) => kind === 'bodies') ?? selection.at(0);

const fieldsOf = <K extends Kind>(kind: K, item: Item<K>, level: Level) => FIELDS[kind](item, level);

/** Each field acts at once, on every selected thing that has it. */
export function selectionFields(sandbox: Sandbox): Field[] {
  const thing = leadingThing(sandbox);
  if (!thing) return [];
  const { kind, index } = thing;
  const setting = (label: string, value: unknown) => (level: Level) =>
    changing(level, sandbox.selection, kind, (item) => {
      const field = fieldsOf(kind, item, level).find((each) => each.label === label);
      return [field?.set(value as never) ?? item];
    });
  const own = fieldsOf(kind, itemsOf(sandbox.game.level, kind)[index], sandbox.game.level).map((field) => ({
    ...field,
    set: (value: unknown) => sandbox.edit(setting(field.label, value), field.label),
  }));
  if (kind === 'waypoints') return [...routeFields(sandbox, index), ...own];
  return kind === 'bodies' && sandbox.game.level.jar ? [jarField(sandbox, index), ...own] : own;
}

/** The jar keeps the list of the bodies that it is waiting for, so this field changes the jar. */
function jarField(sandbox: Sandbox, body: number): Field {
  const { jar, bodies } = sandbox.game.level;
  const isTaken = jar?.takes?.some((name) => name === bodies[body].id) ?? false;
  return toggle('Goes in the jar', isTaken, (wanted) =>
    sandbox.edit((level) => {
      const [named, names] = withNames(level, [...indicesOf(sandbox.selection, 'bodies')]);
      const takes = [...(jar?.takes ?? []).filter((name) => !names.includes(name)), ...(wanted ? names : [])];
      return { ...named, jar: jar && { ...jar, takes: takes.length > 0 ? takes : undefined } };
    }),
  );
}

export function setupFields(sandbox: Sandbox): Record<'about' | 'buttons' | 'physics' | 'moves' | 'rules', Field[]> {
  const {
    name,
    notes = '',
    theme = 'pantry',
    gravity = USUAL.gravity,
    airDrag = 0,
    moves = DEFAULT_MOVES,
  } = sandbox.level;
  const { cuts, par = 0, idea = '', hint, bounds, labels } = sandbox.level;
  const set = (setup: Setup) => sandbox.configure(setup, Object.keys(setup)[0]);
  const pull = length(...gravity);
  const tilt = pull > 0 ? Math.round((360 * atan2(gravity[0], -gravity[1])) / TAU) : 0;
  const setGravity = (strength: number, degrees: number) =>
    set({ gravity: tidyPoint([strength * sin(radians(degrees)), -strength * cos(radians(degrees))]) });
  const mostCuts = { range: [0, 20], step: 1 } as const;
  return {
    about: [
      text('Name', name, LIMITS.name, (name) => set({ name })),
      text('Notes', notes, LIMITS.text, (notes) => set({ notes: notes || undefined })),
      menu('Backdrop', theme, THEMES, (theme) => set({ theme })),
    ],
    buttons: [...sandbox.boundKeys.keys()].map((key) =>
      text(KEY_NAMES[key], labels?.[key] ?? '', LIMITS.label, (words) => {
        const changed = { ...labels, [key]: words || undefined };
        set({ labels: Object.values(changed).some(Boolean) ? changed : undefined });
      }),
    ),
    physics: [
      slider('Gravity', pull, { range: [0, 30], step: 0.1, unit: 'm/s²' }, (value) => setGravity(value, tilt)),
      slider('Tilt', tilt, { range: [-180, 180], step: 5, unit: '°' }, (value) => setGravity(pull, value)),
      slider('Air drag', airDrag, { range: [0, 5], step: 0.1, unit: '/s' }, (airDrag) => set({ airDrag })),
    ],
    moves: MOVES.map((move) =>
      toggle(move, moves.includes(move), (allowed) =>
        set({ moves: MOVES.filter((each) => (each === move ? allowed : moves.includes(each))) }),
      ),
    ),
    rules: [
      slider('Par time', par, { range: [0, 180], step: 1, unit: 's' }, (par) => set({ par: par || undefined })),
      ...(moves.includes('slice')
        ? [slider('Cuts (0 for any)', cuts ?? 0, mostCuts, (cuts) => set({ cuts: cuts || undefined }))]
        : []),
      text('Idea', idea, LIMITS.text, (idea) => set({ idea: idea || undefined })),
      text('Nudge', hint?.nudge ?? '', LIMITS.text, (nudge) =>
        set({ hint: nudge || hint?.at ? { ...hint, nudge } : undefined }),
      ),
      toggle('Bounds of its own', bounds !== undefined, (isOn) => {
        const [low, , high] = cornersOf(sceneBox(sandbox.level)).map(tidyPoint);
        set({ bounds: isOn ? [low, high] : undefined });
      }),
    ],
  };
}
