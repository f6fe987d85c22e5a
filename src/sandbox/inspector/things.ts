// The fields of each kind of thing.
import { HERO_RADIUS, JAR_HEIGHT, JAR_WIDTH, MOVES } from '../../game/index.ts';
import {
  COLOURS,
  comesInFlavours,
  hasFace,
  type Level,
  LIMITS,
  SURFACE_NAMES,
  terrainPiece,
  USUAL,
} from '../../level/index.ts';
import { MATERIAL_NAMES, MATERIALS, RANGES } from '../../physics/index.ts';
import type { Item, Kind } from '../things.ts';
import { type Field, menu, slidersOf, text, toggle } from './field.ts';
import { jointFields } from './joints.ts';
import { keyMenu } from './keys.ts';
import { machineFields } from './machines.ts';
import { sideFields } from './sides.ts';
import { startFields } from './start.ts';
import { waypointFields } from './waypoints.ts';

const GRIP = { range: [0, 2], step: 0.05 } as const;
const BOUNCE = { range: RANGES.restitution, step: 0.05 } as const;
const STICKINESS = { range: [0, 4], step: 0.1 } as const;

export const FIELDS: { readonly [K in Kind]: (item: Item<K>, level: Level) => Field<Item<K>>[] } = {
  bodies(body, level) {
    const { id, outline, holes, rooted, colour, picture, velocity, spin, pins, material = 'jelly' } = body;
    const [number, usual] = [slidersOf(body), MATERIALS[material]];
    const thrust = number('Thrust', 'thrust', 0, { range: [0, 300], step: 5, unit: 'N/kg' });
    const balance = toggle('Heavier where it has more points', body.equalMasses ?? false, (isOn) => ({
      ...body,
      equalMasses: isOn || undefined,
    }));
    return [
      ...(body.thrust === undefined ? [] : [thrust, keyMenu('Key', body.key, (key) => ({ ...body, key }))]),
      // A new material comes with all its own traits.
      menu('Material', material, MATERIAL_NAMES, (material) => ({
        id,
        outline,
        holes,
        rooted,
        material,
        colour: comesInFlavours(material) ? colour : undefined,
        picture,
        velocity,
        spin,
        pins,
        face: body.face,
        followed: body.followed,
        thrust: body.thrust,
        key: body.key,
      })),
      menu('Colour', colour ?? 'any', ['any', ...COLOURS], (colour) => ({
        ...body,
        colour: colour === 'any' ? undefined : colour,
      })),
      number('Firmness', 'stiffness', usual.stiffness, { range: [1, RANGES.stiffness[1]] }),
      number('Damping', 'damping', usual.damping, { range: [0.1, RANGES.damping[1]] }),
      number('Drag', 'drag', usual.drag, { range: [0, 5], step: 0.1 }),
      number('Density', 'density', usual.density, { range: [0.05, 20] }),
      number('Inflation', 'inflation', usual.inflation, { range: RANGES.inflation, unit: '×' }),
      number('Grip', 'friction', usual.friction, GRIP),
      number('Bounce', 'restitution', usual.restitution, BOUNCE),
      number('Stickiness', 'stickiness', usual.stickiness, STICKINESS),
      number('Tears at (0 for never)', 'strength', usual.strength, { range: [0, 2], step: 0.1, unit: 'stretch' }),
      menu('Roots', rooted ? 'in the ground' : 'none', ['none', 'in the ground'], (roots) => ({
        ...body,
        rooted: roots === 'none' ? undefined : true,
      })),
      toggle('Face', hasFace(body, level), (face) => ({ ...body, face })),
      toggle('Camera follows', body.followed ?? false, (followed) => ({ ...body, followed: followed || undefined })),
      toggle('Keeps its shape', body.bends === false, (keeps) => ({ ...body, bends: keeps ? false : undefined })),
      ...(body.bends === false || usual.structure === 'whole' ? [balance] : []),
      ...startFields(body),
      ...sideFields(body),
    ];
  },
  terrain(piece) {
    const { friction = 0.5, restitution = 0, stickiness = 0, conveyor = 0 } = terrainPiece(piece);
    const number = slidersOf(piece);
    return [
      menu('Surface', piece.surface ?? 'plain', SURFACE_NAMES, (surface) => ({ outline: piece.outline, surface })),
      number('Grip', 'friction', friction, GRIP),
      number('Bounce', 'restitution', restitution, BOUNCE),
      number('Stickiness', 'stickiness', stickiness, STICKINESS),
      number('Belt speed', 'conveyor', conveyor, { range: [-10, 10], step: 0.5, unit: 'm/s' }),
      ...sideFields(piece),
    ];
  },
  joints: jointFields,
  hero: (hero) => [
    menu('Colour', hero.colour ?? 'the player’s', ['the player’s', ...COLOURS], (colour) => ({
      ...hero,
      colour: colour === 'the player’s' ? undefined : colour,
    })),
    slidersOf(hero)('Radius', 'radius', HERO_RADIUS, { range: [0.2, 3], step: 0.05, unit: 'm' }),
  ],
  jar(jar) {
    const [number, size] = [slidersOf(jar), { range: [0.6, 10], step: 0.1, unit: 'm' } as const];
    return [
      number('Width', 'width', JAR_WIDTH, size),
      number('Height', 'height', JAR_HEIGHT, size),
      number('Share needed', 'needs', USUAL.jarNeeds, { range: [0.05, 1], step: 0.05 }),
    ];
  },
  prompts: (prompt) => [
    menu('Key', prompt.move, [...MOVES, 'rewind', 'restart', 'hint'], (move) => ({ ...prompt, move })),
    text('Text', prompt.text ?? '', LIMITS.name, (words) => ({ ...prompt, text: words || undefined })),
  ],
  machines: machineFields,
  hint: (hint) => [text('Nudge', hint.nudge, LIMITS.text, (nudge) => ({ ...hint, nudge }))],
  waypoints: waypointFields,
  views: () => [],
  bounds: () => [],
  cherries: () => [],
  water: () => [],
};
