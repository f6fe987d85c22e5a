// The moves of the campaign that have to be timed, and cannot be taken back once begun.
import { Game } from '../../../src/game/index.ts';
import { levelAt, play } from './room.ts';

/** Steers as a player does, who allows a fifth of a second for the hero's speed. */
function toward({ hero }, x) {
  const ahead = x - hero.x - 0.2 * hero.velocityX;
  return { left: ahead < -0.2, right: ahead > 0.2 };
}

/** The same, with a hop whenever something is in the way. */
const scramble = (game, x) => ({
  ...toward(game, x),
  jump:
    Math.abs(x - game.hero.x) > 1 && (game.hero.rising || (Math.abs(game.hero.velocityX) < 1 && game.ticks % 20 < 10)),
});

/** Aims for a spot on a trampoline, and leaves it to the right. */
const dive = (x) => (game, since) => ({
  ...toward(game, game.hero.x > x - 2 && (game.hero.velocityY > 0 || game.hero.x > x + 1.5) ? x + 5 : x),
  jump: since < 40,
});

const standsBeyond = (x, y) => (game) => game.hero.grounded && game.hero.x > x && game.hero.y > y;

const xOf = ({ world: { bodies } }, tag) => bodies.centreX[bodies.tag.indexOf(tag)];

/** How many of the bodies that the jar takes are to the right of a place. */
const crowdPast = (game, x) =>
  game.level.bodies.filter(({ id }, tag) => game.level.jar.takes.includes(id) && xOf(game, tag) > x).length;

const withoutGate = (place, plate) => ({
  machines: levelAt(place).machines.filter(({ when }) => !when?.includes(plate)),
});

const downThePipe = (game) => ({ melt: game.hero.y > 5.8 });

/**
 * The hero starts `at` a place, and plays `before` for any `lead`, and on until it commits, within `seconds` more. Then it
 * plays `after`, which is told how many ticks ago that was. The move has worked if `works` comes true and stays so.
 */
export const LEAPS = [
  {
    place: '1-3',
    move: 'the jump off the board',
    at: [4, 8.55],
    seconds: 1.5,
    before: () => ({ right: true }),
    after: dive(14.5),
    works: standsBeyond(17.3, 5),
  },
  {
    place: '1-5',
    move: 'the dash to the see-saw',
    at: [3.7, 6.5],
    seconds: 6,
    before: () => ({}),
    after: (game) => scramble(game, game.hero.y > 5 && game.hero.x > 15 ? 20 : 17.5),
    works: standsBeyond(18.6, 5),
  },
  {
    place: '1-7',
    move: 'ending the shove without going overboard',
    at: [8.5, 1.9],
    seconds: 2,
    before: () => ({ right: true }),
    after: (game) => toward(game, xOf(game, 0)),
    works: (game) => xOf(game, 3) > xOf(game, 0) + 3 && Math.abs(game.hero.x - xOf(game, 0)) < 2 && game.hero.y > 1.6,
  },
  {
    place: '1-8',
    move: 'the jump off the board',
    at: [7.9, 8.75],
    keys: { machines: [] },
    seconds: 1.5,
    before: () => ({ right: true }),
    after: dive(15.8),
    works: standsBeyond(18.9, 5.5),
  },
  {
    place: '2-2',
    move: 'setting between the wall and the grate',
    at: [16, 4],
    seconds: 3,
    before: () => ({ left: true, melt: true }),
    after: (game) => toward(game, 5.4),
    works: ({ hero }) => hero.grounded && hero.x < 6.5 && hero.y > 3.3,
  },
  {
    place: '2-3',
    move: 'melting on the flume',
    at: [0.3, 13.95],
    seconds: 2,
    before: () => ({ right: true }),
    after: ({ hero }) => ({ right: true, melt: hero.x < 16 }),
    works: ({ hero }) => hero.x > 23.5 && hero.y > -0.3,
  },
  {
    place: '2-5',
    move: 'setting in the pipe',
    at: [7.5, 8.7],
    seconds: 6,
    before: () => ({ melt: true }),
    after: () => ({}),
    works: ({ hero }) => hero.y > 2.8 && hero.y < 6.5 && Math.abs(hero.velocityY) < 0.2,
  },
  {
    place: '2-5',
    move: 'dripping onto the tray',
    at: [7.5, 8.7],
    seconds: 14,
    before: downThePipe,
    after: ({ hero }) => ({ melt: hero.y > 2.2 }),
    works: ({ hero }) => hero.y < 2.2 && hero.x > 11,
  },
  {
    place: '2-6',
    move: 'the dash to the drain',
    at: [2.2, 6.8],
    seconds: 4,
    before: () => ({}),
    after: (game) => scramble(game, 9),
    works: ({ machines }) => machines[3].on && machines[1].offsetX < -1,
  },
  {
    place: '2-7',
    move: 'the dash to the crack',
    at: [4.1, 2.5],
    seconds: 5,
    before: () => ({}),
    after: (game) => ({ ...toward(game, 9.7), melt: game.hero.x > 9.2 }),
    works: (game) => game.hero.x > xOf(game, 0) + 2,
  },
  {
    place: '2-8',
    move: 'steering out of the second wedge',
    at: [13.6, 7.2],
    keys: { bodies: [] },
    lead: 2,
    seconds: 1.5,
    before: ({ ticks }) => ({ melt: ticks < 120 }),
    after: (game) => toward(game, game.hero.x > 24 && (game.hero.velocityY > 0 || game.hero.x > 29) ? 34.5 : 27),
    works: ({ status }) => status === 'won',
  },
  {
    place: '3-2',
    move: 'leaving the draught',
    at: [16.3, 1.5],
    keys: { machines: levelAt('3-2').machines.map((machine) => ({ ...machine, when: undefined })) },
    seconds: 4,
    before: () => ({ puff: true }),
    after: (game) => ({ ...toward(game, 20.1), puff: game.hero.x < 19 }),
    works: ({ status }) => status === 'won',
  },
  {
    place: '3-3',
    move: 'breathing in on the way up',
    at: [6.2, 0.6],
    seconds: 2,
    before: () => ({ puff: true }),
    after: ({ hero }) => ({ left: hero.y > 8.2 }),
    works: ({ hero }) => hero.grounded && hero.y > 8.3,
  },
  {
    place: '3-3',
    move: 'breathing in on the way across',
    at: [8.4, 8.8],
    seconds: 4,
    before: () => ({ right: true, puff: true }),
    after: () => ({ right: true }),
    works: ({ hero }) => hero.x > 17.2,
  },
  {
    place: '3-4',
    move: 'swelling in the tongs',
    at: [5.4, 1.4],
    seconds: 3,
    before: () => ({}),
    after: (_, since) => ({ jump: since < 20, puff: since > 15 }),
    works: ({ hero }) => hero.y > 6,
  },
  {
    place: '3-5',
    move: 'the jump off the sledge',
    at: [5.2, 1.1],
    lead: 7.5,
    seconds: 3,
    before: ({ ticks }) => ({ puff: ticks < 450 }),
    after: (game, since) => ({ ...toward(game, 26.4), jump: since < 30 }),
    works: standsBeyond(25.2, 2),
  },
  {
    place: '3-6',
    move: 'letting go before the spikes',
    at: [8.5, 8.2],
    seconds: 4,
    before: () => ({ right: true, puff: true }),
    after: (game) => toward(game, 14.4),
    works: ({ machines, status }) => status === 'playing' && machines[2].on,
  },
  {
    place: '3-7',
    move: 'leaving the draught',
    at: [3.6, 1.6],
    seconds: 4,
    before: () => ({ puff: true }),
    after: (game) => ({ ...toward(game, 14), puff: game.hero.x < 13.4 }),
    works: standsBeyond(12.9, 6.8),
  },
  {
    place: '3-8',
    move: 'setting out over the spikes',
    at: [11, 8.6],
    seconds: 3,
    before: () => ({ puff: true }),
    after: (game) => ({ ...toward(game, 18.4), puff: game.hero.x < 17.8 }),
    works: standsBeyond(17.3, 7),
  },
  {
    place: '4-1',
    move: 'the leap to the lace',
    at: [6.4, 7.2],
    seconds: 1.5,
    before: () => ({ right: true }),
    after: (_, since) => ({ right: true, jump: since < 25, stick: since > 10 }),
    works: ({ hero }) => hero.x > 14 && hero.y > 7,
  },
  {
    place: '4-2',
    move: 'the jump between the belts',
    at: [10, 2.97],
    seconds: 2,
    before: () => ({ stick: true }),
    after: (_, since) => ({ right: true, jump: since < 20, stick: true }),
    works: ({ hero }) => hero.grounded && hero.x > 13.7,
  },
  {
    place: '4-3',
    move: 'letting go of the swing',
    at: [10, 1.9],
    seconds: 18,
    before: ({ hero }) => ({ stick: true, left: hero.velocityX < 0, right: hero.velocityX >= 0 }),
    after: (game) => toward(game, 20.7),
    works: standsBeyond(18, 3.6),
  },
  {
    place: '4-4',
    move: 'letting go over the jar',
    at: [9, 1.7],
    lead: 4,
    seconds: 6,
    before: () => ({ stick: true }),
    after: () => ({}),
    works: ({ status }) => status === 'won',
  },
  {
    place: '4-5',
    move: 'stopping on the lollipop’s head',
    at: [4.5, 3.4],
    seconds: 3.5,
    before: () => ({ left: true, stick: true }),
    after: () => ({ stick: true }),
    works: ({ machines }) => machines[0].on,
  },
  {
    place: '4-6',
    move: 'letting go of the wheel',
    at: [17.4, 3.2],
    seconds: 3.5,
    before: () => ({ stick: true }),
    after: (game) => toward(game, 6),
    works: ({ hero }) => hero.grounded && hero.x < 9.4 && hero.y > 4.3,
  },
  {
    place: '4-8',
    move: 'letting go of the tether',
    at: [5, 0.05],
    seconds: 6,
    before: ({ ticks }) => ({ jump: ticks > 10 && ticks < 40, stick: ticks > 20, right: ticks > 50, puff: ticks > 60 }),
    after: ({ hero }) => ({ right: true, puff: hero.x < 24, stick: hero.x > 22 }),
    works: standsBeyond(24.5, 2.5),
  },
  {
    place: '5-2',
    move: 'the second cut',
    seconds: 3,
    before: ({ ticks, level }) => (ticks === 0 ? { cut: level.waypoints[0].cut } : {}),
    after: ({ level }) => ({ cut: level.waypoints[2].cut }),
    works: ({ status }) => status === 'won',
  },
  {
    place: '5-5',
    move: 'steering off the springs',
    at: [9.5, 0.9],
    lead: 2,
    seconds: 1.5,
    before: ({ ticks, level }) => ({ cut: ticks === 119 ? level.waypoints[1].cut : undefined }),
    after: (game) => toward(game, 13.4),
    works: standsBeyond(12, 3.5),
  },
  {
    place: '5-7',
    move: 'leaving the balloon under the spikes',
    at: [5.6, 1.3],
    lead: 2,
    seconds: 4,
    before: ({ ticks, level }) => ({
      jump: ticks > 20 && ticks < 45,
      stick: ticks > 20,
      cut: ticks === 119 ? level.waypoints[3].cut : undefined,
    }),
    after: (game) => toward(game, 9.4),
    works: standsBeyond(8.4, 7.5),
  },
  {
    place: '6-3',
    move: 'the jump from the stalk to the vine',
    at: [39.6, 0.5],
    seconds: 6,
    before: () => ({ right: true, stick: true }),
    after: (_, since) => ({ right: since < 30, jump: since < 30, stick: true }),
    works: ({ hero, bodyIds, level }) =>
      hero.grounded && hero.support === bodyIds[level.bodies.findIndex(({ id }) => id === 'vine')],
  },
  {
    place: '6-5',
    move: 'the leap to the bridge over the pit',
    at: [26, 1.6],
    seconds: 1.5,
    before: () => ({ right: true }),
    after: (_, since) => ({ right: true, jump: since < 25, stick: since > 10 }),
    works: ({ hero }) => hero.x > 32 && hero.y > 0 && hero.grounded,
  },
  {
    place: '6-7',
    move: 'steering off the first sling',
    at: [7.5, 0.6],
    lead: 3,
    seconds: 2,
    before: ({ ticks, level }) => ({ cut: ticks === 179 ? level.waypoints[1].cut : undefined }),
    after: (game) => toward(game, 12.4),
    works: standsBeyond(11, 5),
  },
  {
    place: '6-8',
    move: 'letting go of the swing',
    at: [22.8, 8.7],
    seconds: 3.5,
    before: ({ ticks, level }) => ({ stick: true, cut: ticks === 30 ? level.waypoints[4].cut : undefined }),
    after: (_, since) => ({ right: true, jump: since < 30 }),
    works: standsBeyond(33.5, 2),
  },
  {
    place: '7-1',
    move: 'swelling before the crowd comes',
    at: [20.1, 5],
    keys: withoutGate('7-1', 'pen'),
    lead: 1,
    seconds: 3,
    before: () => ({}),
    after: () => ({ puff: true }),
    works: (game) => crowdPast(game, 22) >= 8,
  },
  {
    place: '7-4',
    move: 'swelling before the flood lifts the hero',
    at: [12.8, 4.1],
    lead: 1,
    seconds: 2,
    before: () => ({}),
    after: () => ({ puff: true }),
    works: (game) => crowdPast(game, 17) > 5,
  },
  {
    place: '7-7',
    move: 'raising the tray at the foot of the hill',
    lead: 10.5,
    seconds: 3,
    before: ({ ticks }) => ({ left: ticks < 270, right: ticks > 450 }),
    after: () => ({ right: true, puff: true }),
    works: (game) => crowdPast(game, 30) >= 4,
  },
];

/** In ticks: how far apart the moments that are tried lie, how long a move has to work, and how long it must last. */
const [STRIDE, PATIENCE, LASTING] = [2, 720, 15];

function worksFromHere(game, { after, works }) {
  let lasted = 0;
  for (let since = 0; since < PATIENCE && lasted < LASTING && game.status !== 'lost'; since++) {
    game.tick(after(game, since));
    lasted = works(game) ? lasted + 1 : 0;
  }
  return lasted === LASTING;
}

/** The longest stretch of time in which to commit, in seconds. The search ends at one that is `enough`. */
export function windowOf(level, leap, enough) {
  const game = new Game({ ...level, ...leap.keys, hero: leap.at ? { ...level.hero, at: leap.at } : level.hero });
  const moments = [];
  const { lead = 0 } = leap;
  play(game, lead, () => leap.before(game));
  while (game.ticks < 60 * (lead + leap.seconds) && game.status === 'playing') {
    moments.push(game.save());
    for (let tick = 0; tick < STRIDE; tick++) game.tick(leap.before(game));
  }
  const verdicts = [];
  const worksAt = (k) => k in moments && (verdicts[k] ??= (game.restore(moments[k]), worksFromHere(game, leap)));

  // A window that is long enough cannot fit between two of these probes.
  const wanted = Math.ceil((60 * enough) / STRIDE);
  let longest = 0;
  for (let probe = 0; probe < moments.length && longest < wanted; probe += wanted) {
    if (!worksAt(probe)) continue;
    let [first, last] = [probe, probe];
    while (last - first < wanted && worksAt(last + 1)) last++;
    while (last - first < wanted && worksAt(first - 1)) first--;
    longest = Math.max(longest, last - first);
  }
  return (longest * STRIDE) / 60;
}
