import type { Edge, Fabric } from '../fabric.ts';
import { type ClothSettings, DENSITY, GRAVITY } from '../settings.ts';
import type { Constraints, Stiffness } from './constraint.ts';
import { DihedralBending } from './dihedral-bending.ts';
import { IsometricBending } from './isometric-bending.ts';
import { Links } from './links.ts';

/** XPBD's compliance at a stiffness of ½: in m/N for links, and 1/(N m) for hinges. */
const MIDDLE_COMPLIANCE = { stretch: 0.01, shear: 0.05, bend: 1000 };

type Kind = keyof typeof MIDDLE_COMPLIANCE;

/** A stiffness of 1 is rigid, and 0 is no constraint at all. The square spreads that range over useful fabrics. */
export function compliance(kind: Kind, stiffness: number): number {
  const odds = (1 - stiffness) / stiffness;
  return MIDDLE_COMPLIANCE[kind] * odds * odds;
}

/** How many times its length the fabric would stretch to under three times its own weight. */
export function giveOf(fabric: Fabric, settings: ClothSettings): number {
  return 1 + 3 * DENSITY * GRAVITY * fabric.cut.length * compliance('stretch', settings.stretch);
}

/** `seconds` is the time over which the integrator lets a constraint's force act. */
function stiffnessOf(kind: Kind, settings: ClothSettings, seconds: number): Stiffness {
  return settings.model === 'classic'
    ? { share: settings[kind], softness: 0 }
    : { share: 1, softness: compliance(kind, settings[kind]) / (seconds * seconds) };
}

/** The constraints of what is left of a fabric. The stiffest come last, since the last in a sweep is best obeyed. */
export function weave(fabric: Fabric, settings: ClothSettings, seconds: number): Constraints[] {
  const edges = fabric.edges.filter((edge) => fabric.holds(edge));
  const diagonals = edges.filter((edge) => edge.bias);
  const threads = edges.filter((edge) => !edge.bias);
  const hinges = edges.filter(({ triangles }) => triangles.length === 2 && !triangles.some((t) => fabric.torn[t]));
  const bending = settings.bending === 'isometric' ? isometric : dihedral;
  return [
    ...(settings.bend > 0 ? [bending(fabric, hinges, stiffnessOf('bend', settings, seconds))] : []),
    ...(settings.shear > 0 ? [links(fabric, diagonals, stiffnessOf('shear', settings, seconds))] : []),
    ...(settings.stretch > 0 ? [links(fabric, threads, stiffnessOf('stretch', settings, seconds))] : []),
  ];
}

function links(fabric: Fabric, edges: Edge[], stiffness: Stiffness): Links {
  const ends = Int32Array.from(edges.flatMap(({ from, to }) => [from, to]));
  const restLengths = Float64Array.from(edges, ({ from, to }) => fabric.restDistance(from, to));
  return new Links(ends, restLengths, stiffness);
}

const corners = (hinges: Edge[]) => Int32Array.from(hinges.flatMap(({ from, to, wings }) => [from, to, ...wings]));

/** K is ∇θ of the flat hinge, so that both kinds of bending agree for small angles. */
function isometric(fabric: Fabric, hinges: Edge[], stiffness: Stiffness): Constraints {
  const coefficients = hinges.flatMap((hinge) => {
    const { scale, left, right } = flatHinge(fabric, hinge);
    const [leftWing, rightWing] = [scale / left.height, scale / right.height];
    const to = -left.foot * leftWing - right.foot * rightWing;
    return [-to - leftWing - rightWing, to, leftWing, rightWing];
  });
  return new IsometricBending(corners(hinges), Float64Array.from(coefficients), stiffness);
}

function dihedral(fabric: Fabric, hinges: Edge[], stiffness: Stiffness): Constraints {
  const scales = Float64Array.from(hinges, (hinge) => flatHinge(fabric, hinge).scale);
  return new DihedralBending(corners(hinges), scales, stiffness);
}

/**
 * Each wing's height over the shared edge, and its foot as a share of that edge. The squared `scale` is the edge's length
 * over the hinge's width, which makes a fabric equally stiff at every resolution.
 */
function flatHinge(fabric: Fabric, { from, to, wings }: Edge) {
  const edge = fabric.restDistance(from, to);
  const [left, right] = wings.map((wing) => {
    const [near, far] = [fabric.restDistance(from, wing), fabric.restDistance(to, wing)];
    const foot = (near * near + edge * edge - far * far) / (2 * edge * edge);
    return { foot, height: Math.sqrt(near * near - foot * foot * edge * edge) };
  });
  return { left, right, scale: Math.sqrt((2 * edge) / (left.height + right.height)) };
}
