import { type Edge, endsOf, type Fabric } from '../fabric.ts';
import { type ClothSettings, GRAVITY } from '../settings.ts';
import { TEXTILES } from '../textiles.ts';
import type { Constraints, Stiffness } from './constraint.ts';
import { DihedralBending } from './dihedral-bending.ts';
import { IsometricBending } from './isometric-bending.ts';
import { Links } from './links.ts';

/** XPBD's compliance at a stiffness of ½: in m/N for links, and 1/(N m) for hinges. */
const MIDDLE_COMPLIANCE = { stretch: 0.01, shear: 0.05, bend: 1000 };

/** The most that a soft fabric stretches where the long links and the strain limit hold it. */
const GREATEST_GIVE = 1.5;

/**
 * The bounds of a hinge's compliance. With no spring at all, a crumpled sheet stands up in spikes a cell wide. Quite
 * rigid, it cannot lie on anything curved, and its fight with the contacts feeds it energy.
 */
const HINGE = { limpest: 5000, stiffest: 4 };

type Kind = keyof typeof MIDDLE_COMPLIANCE;

/** A stiffness of 1 is rigid, and at 0 a link is no constraint at all. The square spreads that range over useful fabrics. */
export function compliance(kind: Kind, stiffness: number): number {
  const odds = (1 - stiffness) / stiffness;
  const own = MIDDLE_COMPLIANCE[kind] * odds * odds;
  return kind === 'bend' ? HINGE.stiffest + 1 / (1 / own + 1 / HINGE.limpest) : own;
}

/** How many times its length the fabric's springs would stretch to under the load that it is meant for. */
export function giveOf(fabric: Fabric, settings: ClothSettings): number {
  const { density, load } = TEXTILES[settings.fabric];
  return Math.min(
    GREATEST_GIVE,
    1 + load * density * GRAVITY * fabric.cut.length * compliance('stretch', settings.stretch),
  );
}

/**
 * The constraints of what is left of a fabric. The stiffest come last, since the last in a sweep is best obeyed.
 * `seconds` is the time over which the integrator lets a constraint's force act.
 */
export function weave(fabric: Fabric, settings: ClothSettings, seconds: number): Constraints[] {
  const edges = fabric.edges.filter((edge) => fabric.holds(edge));
  const hinges = edges.filter(({ triangles }) => triangles.length === 2 && !triangles.some((t) => fabric.torn[t]));
  const kinds = [
    ['bend', settings.bending === 'isometric' ? isometric : dihedral, hinges],
    ['shear', links, edges.filter((edge) => edge.bias)],
    ['stretch', links, edges.filter((edge) => !edge.bias)],
  ] as const;
  const stiffnessOf = (kind: Kind): Stiffness =>
    settings.model === 'classic' && settings[kind] > 0
      ? { share: settings[kind], softness: compliance(kind, 1) / (seconds * seconds) }
      : { share: 1, softness: compliance(kind, settings[kind]) / (seconds * seconds) };
  return kinds
    .filter(([kind]) => settings[kind] > 0 || kind === 'bend')
    .map(([kind, make, parts]) => make(fabric, parts, stiffnessOf(kind)));
}

function links(_: Fabric, edges: Edge[], stiffness: Stiffness): Constraints {
  const restLengths = edges.map((edge) => edge.restLength);
  return new Links(endsOf(edges), restLengths, stiffness);
}

/** K is ∇θ of the flat hinge, so that both kinds of bending agree for small angles. */
function isometric(fabric: Fabric, hinges: Edge[], stiffness: Stiffness): Constraints {
  const kept: Edge[] = [];
  const coefficients = new Float64Array(4 * hinges.length);
  /** For each particle and each direction of thread, where the K of a hinge that pivots on it begins. */
  const pivots = new Int32Array(2 * fabric.particleCount).fill(-1);
  for (const hinge of hinges) {
    const { scale, left, right } = flatHinge(fabric, hinge);
    // Where both wings stand square on one end, the other end has K = 0. The next hinge along the thread is then the
    // same equation, and a third of the work is saved by solving the two as one of twice the stiffness.
    if (!hinge.bias && Math.abs(left.foot - right.foot) < 0.5) {
      const isRow = fabric.rows[hinge.from] === fabric.rows[hinge.to];
      const pivot = 2 * (left.foot < 0.5 ? hinge.from : hinge.to) + Number(isRow);
      const twin = pivots[pivot];
      if (twin >= 0) {
        for (let i = twin; i < twin + 4; i++) coefficients[i] *= Math.SQRT2;
        continue;
      }
      pivots[pivot] = 4 * kept.length;
    }
    const first = 4 * (kept.push(hinge) - 1);
    const leftWing = (coefficients[first + 2] = scale / left.height);
    const rightWing = (coefficients[first + 3] = scale / right.height);
    coefficients[first] = (left.foot - 1) * leftWing + (right.foot - 1) * rightWing;
    coefficients[first + 1] = -left.foot * leftWing - right.foot * rightWing;
  }
  return new IsometricBending(cornersOf(kept), coefficients, stiffness);
}

function dihedral(fabric: Fabric, hinges: Edge[], stiffness: Stiffness): Constraints {
  const scales = new Float64Array(hinges.map((hinge) => flatHinge(fabric, hinge).scale));
  return new DihedralBending(cornersOf(hinges), scales, stiffness);
}

function cornersOf(hinges: Edge[]): Int32Array {
  const corners = new Int32Array(4 * hinges.length);
  hinges.forEach(({ from, to, wings }, index) => corners.set([from, to, wings[0], wings[1]], 4 * index));
  return corners;
}

/** The squared `scale` is the edge's length over the hinge's width, which makes a fabric as stiff at any resolution. */
function flatHinge(fabric: Fabric, hinge: Edge) {
  const left = flatWing(fabric, hinge, hinge.wings[0]);
  const right = flatWing(fabric, hinge, hinge.wings[1]);
  return { left, right, scale: Math.sqrt((2 * hinge.restLength) / (left.height + right.height)) };
}

/** A wing's height over the shared edge, and the foot of that height as a share of the edge. */
function flatWing(fabric: Fabric, { from, to, restLength }: Edge, wing: number) {
  const near = fabric.restDistance(from, wing);
  const far = fabric.restDistance(to, wing);
  const along = (near * near + restLength * restLength - far * far) / (2 * restLength);
  return { foot: along / restLength, height: Math.sqrt(near * near - along * along) };
}
