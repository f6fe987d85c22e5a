import * as v from 'valibot';
import { quote } from '../error.ts';
import { LIMITS } from '../limits.ts';
import { likelyWord, suggest } from '../suggest.ts';
import { COORDINATES, described, list, number, optional, point, record, refuse, whole, word } from './values.ts';

const size = number([0.01, 1000]);
const angle = optional(number([-360, 360]), 'Degrees, anticlockwise about the centre.');

const points = list(point, LIMITS.outlinePoints);

const sharpPoint = v.pipe(v.strictTuple([number(COORDINATES), number(COORDINATES), word(['sharp'])]), v.readonly());
const anyCurvePoint = v.union([point, sharpPoint]);
const curvePoint = v.lazy((input) => {
  if (input === undefined) return anyCurvePoint;
  return Array.isArray(input) && input.length === 3 ? sharpPoint : point;
});

const FORMS = {
  circle: record({ circle: described(point, 'The centre.'), radius: size }),
  box: record({
    box: described(point, 'The centre.'),
    width: size,
    height: size,
    round: optional(number([0, 1000]), 'The radius of the corners.'),
    angle,
  }),
  star: record({
    star: described(point, 'The centre.'),
    radius: size,
    arms: optional(whole([3, 12]), 'Five unless given.'),
    angle,
  }),
  curve: record({
    curve: described(
      list(curvePoint, LIMITS.outlinePoints),
      'A smooth closed curve through these points. Write [x, y, "sharp"] for a corner.',
    ),
  }),
};

const anyShape = v.union([points, ...Object.values(FORMS)]);

/** An outline: a list of points, or one of the shorter forms. */
export const shape = v.lazy((input) => {
  if (input === undefined) return anyShape;
  if (typeof input !== 'object' || input === null || Array.isArray(input)) return points;
  const form = Object.entries(FORMS).find(([key]) => key in input);
  const misspelt = Object.keys(input).find((key) => likelyWord(key, Object.keys(FORMS)));
  if (!form && misspelt)
    return refuse(`has no key ${quote(misspelt)}; ${suggest(misspelt, Object.keys(FORMS))}`, misspelt);
  return form?.[1] ?? refuse(`must be a list of points, or have one of the keys ${Object.keys(FORMS).join(', ')}`);
});

export type Shape = v.InferOutput<typeof shape>;
