import { boundsOf, HERO_RADIUS, type Point, shapeJar } from '../game/index.ts';
import { bodyOutline, type Level, machineOutline, terrainOutline } from '../level/index.ts';

/** The colours of a level's picture. They are the renderer's, handed in. */
export interface ThumbnailColours {
  readonly sky: string;
  readonly topping: string;
  readonly ground: (piece: number) => string;
  readonly body: (index: number) => string;
  readonly hero: string;
}

const ASPECT = 16 / 9;

/** In metres. */
const TOPPING = 0.35;

const points = (outline: readonly Point[]) => outline.map(([x, y]) => `${x.toFixed(2)},${y.toFixed(2)}`).join(' ');

/** A level, small. It fills the picture, so a long one loses its ends, unless a body to follow is there. */
export function Thumbnail({ level, colours }: { level: Level; colours: ThumbnailColours }) {
  const [left, bottom, right, top] = boundsOf(level);
  const height = Math.max(Math.min(top - bottom, (right - left) / ASPECT), 1);
  const width = height * ASPECT;
  const followed = level.bodies.find((body) => body.followed);
  const [wantedX, wantedY] = followed ? bodyOutline(followed.outline)[0] : [(left + right) / 2, (bottom + top) / 2];
  const fromX = Math.max(left, Math.min(wantedX - width / 2, right - width));
  const fromY = Math.max(bottom, Math.min(wantedY - height / 2, top - height));
  const ground = level.terrain.map(({ outline }) => points(terrainOutline(outline)));
  const { hero, jar, cherries = [] } = level;
  return (
    <svg
      class="thumbnail"
      viewBox={`${fromX} ${-(fromY + height)} ${width} ${height}`}
      style={{ background: colours.sky }}
      aria-hidden
    >
      <g transform="scale(1 -1)" stroke-linejoin="round">
        {level.water?.map(
          ({ outline }) => outline && <polygon points={points(terrainOutline(outline))} fill="#5fb9ee" />,
        )}
        {level.machines?.map((machine) => (
          <polygon points={points(machineOutline(machine))} fill="#9c93b5" />
        ))}
        {ground.map((outline) => (
          <polygon points={outline} fill={colours.topping} transform={`translate(0 ${TOPPING / 2})`} />
        ))}
        {ground.map((outline, piece) => (
          <polygon points={outline} fill={colours.ground(piece)} transform={`translate(0 ${-TOPPING / 2})`} />
        ))}
        {level.joints.map(
          (joint) =>
            'to' in joint && <polyline points={points([joint.at, joint.to])} stroke="#8a4a36" stroke-width={0.12} />,
        )}
        {level.bodies.map(({ outline }, index) => (
          <polygon points={points(bodyOutline(outline))} fill={colours.body(index)} />
        ))}
        {jar && <polygon points={points(shapeJar(jar).glass)} fill="white" stroke="white" stroke-width={0.16} />}
        {cherries.map(([x, y]) => (
          <circle cx={x} cy={y} r={0.28} fill="#e3204a" />
        ))}
        {hero && <circle cx={hero.at[0]} cy={hero.at[1]} r={1.3 * (hero.radius ?? HERO_RADIUS)} fill={colours.hero} />}
      </g>
    </svg>
  );
}
