// A waypoint's controls. Its place in the route, and the body that it is for, reach past the waypoint itself.
import { DEFAULT_MOVES, NEAR_ENOUGH } from '../../game/index.ts';
import { bodyOutline, type Level, type LevelBody, type Waypoint } from '../../level/index.ts';
import { distance, meanPoint } from '../../math/index.ts';
import { cutOf, detailed, type Stop, withCut } from '../marks.ts';
import { withNames } from '../names.ts';
import type { Sandbox } from '../sandbox.ts';
import { tidyPoint } from '../shapes/tidy.ts';
import { type Field, menu, slider, slidersOf, toggle } from './field.ts';

const FORMS = ['melt', 'puff', 'stick'] as const;

function cutFields(waypoint: Waypoint): Field<Stop>[] {
  const [[x, y], cut] = [waypoint.at, cutOf(waypoint)];
  const cuts = toggle('Cut on the way', cut !== undefined, (isOn) =>
    isOn
      ? withCut(waypoint, [tidyPoint([x, y + 1.5]), tidyPoint([x, y - 1.5])])
      : { ...waypoint, cut: undefined, relative: undefined },
  );
  if (!cut) return [cuts];
  const follows = (isOn: boolean) => withCut({ ...waypoint, relative: isOn || undefined }, cut);
  return [cuts, toggle('The cut goes with the hero', waypoint.relative ?? false, follows)];
}

export function waypointFields(stop: Stop, { moves = DEFAULT_MOVES, jar }: Level): Field<Stop>[] {
  const waypoint = detailed(stop);
  const forms = FORMS.filter((form) => moves.includes(form));
  const { at, still = false, using = forms, body, crowd = false, wait = 0, from } = waypoint;
  const heads = (isOn: boolean) => ({ ...waypoint, from: isOn ? tidyPoint([at[0] - 1.5, at[1]]) : undefined });
  const gathers = (isOn: boolean) => ({ ...waypoint, crowd: isOn || undefined });
  return [
    slidersOf(waypoint)('Within', 'within', NEAR_ENOUGH, { range: [0.1, 10], unit: 'm' }),
    toggle('Come to rest here', still, (isOn) => ({ ...waypoint, still: isOn || undefined })),
    slider('Wait first', wait, { range: [0, 30], step: 0.5, unit: 's' }, (seconds) => ({
      ...waypoint,
      wait: seconds || undefined,
    })),
    ...forms.map((form) =>
      toggle(`May ${form} on the way`, using.includes(form), (isOn) => ({
        ...waypoint,
        using: forms.filter((each) => (each === form ? isOn : using.includes(each))),
      })),
    ),
    ...(jar?.takes?.length ? [toggle('For all that the jar takes', crowd, gathers)] : []),
    ...(body === undefined && !crowd ? [] : [toggle('The hero heads for a point', from !== undefined, heads)]),
    ...(moves.includes('slice') ? cutFields(waypoint) : []),
  ];
}

/** A scene may hold thousands, so the menu has those nearest to the waypoint. */
const BODIES_OFFERED = 20;

const describe = ({ colour, material = 'jelly' }: LevelBody, index: number) =>
  `${[colour, material].filter(Boolean).join(' ')} (body ${index + 1})`;

export function routeFields(sandbox: Sandbox, index: number): Field[] {
  const { bodies, waypoints = [] } = sandbox.game.level;
  const waypoint = detailed(waypoints[index]);
  const isChosen = ({ id }: LevelBody) => id !== undefined && id === waypoint.body;
  const offered = bodies
    .map((body, k) => {
      const away = isChosen(body) ? 0 : distance(meanPoint(bodyOutline(body.outline)), waypoint.at);
      return { k, away, word: describe(body, k), isChosen: isChosen(body) };
    })
    .sort((a, b) => a.away - b.away)
    .slice(0, BODIES_OFFERED);
  const choose = (chosen: string) =>
    sandbox.edit((present) => {
      const [level, names] = withNames(
        present,
        offered.filter(({ word }) => word === chosen).map(({ k }) => k),
      );
      const body = names.at(0);
      return {
        ...level,
        waypoints: level.waypoints?.with(index, { ...waypoint, body, from: body ? waypoint.from : undefined }),
      };
    });
  const reorder = (place: number) => {
    const reordered = (level: Level) => ({
      ...level,
      waypoints: level.waypoints?.toSpliced(index, 1).toSpliced(place - 1, 0, level.waypoints[index]),
    });
    if (sandbox.edit(reordered, 'Order')) sandbox.set({ selection: [{ kind: 'waypoints', index: place - 1 }] });
  };
  return [
    ...(waypoints.length > 1 ? [slider('Order', index + 1, { range: [1, waypoints.length], step: 1 }, reorder)] : []),
    menu(
      'For',
      offered.find((each) => each.isChosen)?.word ?? 'the hero',
      ['the hero', ...offered.map(({ word }) => word)],
      choose,
    ),
  ];
}
