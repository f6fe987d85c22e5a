import earcut from 'earcut';
import type { TextureSource } from 'pixi.js';
import { placeInPrint, type Print } from '../../level/index.ts';
import type { Box } from '../../math/index.ts';
import { MESH, SKIN, type World } from '../../physics/index.ts';
import { Contour } from './contour.ts';
import { Fit } from './fit.ts';
import { type MaterialLook, PATTERNS, type Tint } from './looks.ts';

export interface Paint {
  readonly look: MaterialLook;
  readonly tint: Tint;
}

/** A picture that a body wears. Its flesh shows wherever the picture is clear. */
export interface Skin {
  readonly texture: TextureSource;
  readonly print: Print;
}

/** What a frame needs to know to draw the bodies. */
export interface BodyFrame {
  readonly world: World;
  readonly blend: number;
  /** Whether the body in a row belongs in this layer. */
  readonly shows: (body: number) => boolean;
  readonly visible: Box;
  /** Device pixels to the metre. */
  readonly sharpness: number;
  readonly paintOf: (body: number) => Paint;
  readonly skinOf?: (body: number) => Skin | undefined;
}

/** A vertex is x, y, its layer, how much it faces the light, its body's row in `facts`, and its place at rest. */
export const VERTEX_FLOATS = 7;

/** A body's row: its centre, pattern and gloss; its ellipse; its three colours; and the map from rest to its picture. */
export const FACT_TEXELS = 7;
export const BODIES_ACROSS = 256;

// Each point of the contour has a vertex in each of these layers.
const SHADOW = 0;
const OUTLINE = 1;
const RIM = 2;
const BEVEL = 3;
const FILL = 4;
const LAYERS = 5;

/** How far outside its particles a body is drawn, in metres: enough to hide the skin and what rounding cuts off. */
export const SWELL = 0.8 * SKIN;

// In metres.
export const RIM_WIDTH = 0.042;
const BEVEL_WIDTH = 0.2;
const SHADOW_WIDTH = 0.2;

const UNIT_TRIANGLE = [
  [0, 0],
  [1, 0],
  [0, 1],
] as const;

const [LIGHT_X, LIGHT_Y] = [-0.55, 0.835];

export function isInView(
  { world: { bodies }, shows, visible }: Pick<BodyFrame, 'world' | 'shows' | 'visible'>,
  body: number,
): boolean {
  const margin = 1;
  return (
    shows(body) &&
    bodies.right[body] > visible[0] - margin &&
    bodies.top[body] > visible[1] - margin &&
    bodies.left[body] < visible[2] + margin &&
    bodies.bottom[body] < visible[3] + margin
  );
}

/** The triangles of all the bodies in view, written over the same arrays every frame. */
export class BodyBatch {
  vertices = new Float32Array(1024 * VERTEX_FLOATS);
  indices = new Uint32Array(4096);
  facts = new Float32Array(4 * FACT_TEXELS * BODIES_ACROSS);
  vertexCount = 0;
  indexCount = 0;
  private bodyCount = 0;
  private readonly contour = new Contour();
  private readonly fit = new Fit();

  build(frame: BodyFrame): void {
    const { world, blend, sharpness } = frame;
    const { bodies } = world;
    this.vertexCount = this.indexCount = this.bodyCount = 0;
    for (let body = 0; body < bodies.count; body++) {
      if (!isInView(frame, body)) continue;
      const paint = frame.paintOf(body);
      const edgePixels = (sharpness * bodies.restPerimeter[body]) / (bodies.outlineEnd[body] - bodies.first[body]);
      const samples = Math.min(8, Math.ceil(edgePixels / 6));
      this.contour.trace(world, body, blend, samples, paint.look.rounding);
      this.fit.measure(world, body, this.contour);
      this.makeRoom(world, body);
      this.writeFacts(paint);
      this.writePrint(frame.skinOf?.(body)?.print);
      const curve = this.vertexCount;
      this.writeCurve(world, body, sharpness);
      this.writeStrip(curve, SHADOW, OUTLINE);
      if (bodies.kind[body] === MESH) this.fillMesh(curve, frame, body);
      else this.fillWhole(curve);
      this.writeStrip(curve, RIM, BEVEL);
      this.writeStrip(curve, OUTLINE, RIM);
      this.bodyCount++;
    }
  }

  private makeRoom({ bodies }: World, body: number): void {
    const { count } = this.contour;
    const particles = bodies.end[body] - bodies.first[body];
    const triangles = bodies.endTriangle[body] - bodies.firstTriangle[body];
    this.vertices = withRoom(this.vertices, (this.vertexCount + LAYERS * count + particles) * VERTEX_FLOATS);
    this.indices = withRoom(this.indices, this.indexCount + 3 * (7 * count + particles + triangles));
    this.facts = withRoom(this.facts, 4 * FACT_TEXELS * (this.bodyCount + 1));
  }

  private writeFacts({ look, tint }: Paint): void {
    const { facts, fit } = this;
    const at = 4 * FACT_TEXELS * this.bodyCount;
    facts[at] = fit.centreX;
    facts[at + 1] = fit.centreY;
    facts[at + 2] = PATTERNS.indexOf(look.pattern);
    facts[at + 3] = look.gloss;
    facts.set(fit.toDisc, at + 4);
    facts[at + 7] = fit.plumpness;
    writeColour(facts, at + 8, tint.rim);
    writeColour(facts, at + 12, tint.flesh);
    writeColour(facts, at + 16, tint.core);
  }

  /** The rows of an affine map, u and then v, each followed by whether there is a picture. */
  private writePrint(print?: Print): void {
    const at = 4 * (FACT_TEXELS * this.bodyCount + 5);
    this.facts[at + 3] = 0;
    if (!print) return;
    const [origin, alongX, alongY] = UNIT_TRIANGLE.map((point) => placeInPrint(print, point));
    for (const axis of [0, 1]) {
      this.facts.set([alongX[axis] - origin[axis], alongY[axis] - origin[axis], origin[axis], 1], at + 4 * axis);
    }
  }

  private writeCurve({ bodies }: World, body: number, sharpness: number): void {
    const { vertices, bodyCount } = this;
    const { count, x, y, outX, outY } = this.contour;
    const { centreX, centreY, toRest, restCentreX, restCentreY } = this.fit;
    const thickness = bodies.thickness[body];
    const isMesh = bodies.kind[body] === MESH;
    const rim = Math.min(Math.max(RIM_WIDTH, 1.2 / sharpness), 0.25 * thickness);
    const bevel = rim + Math.min(BEVEL_WIDTH, 0.26 * thickness);
    const shadow = Math.min(SHADOW_WIDTH, 0.5 * thickness);
    let at = this.vertexCount * VERTEX_FLOATS;
    for (let k = 0; k < count; k++) {
      const facing = LIGHT_X * outX[k] + LIGHT_Y * outY[k];
      const dx = x[k] - centreX;
      const dy = y[k] - centreY;
      const restX = isMesh ? this.contour.restX[k] : restCentreX + toRest[0] * dx + toRest[1] * dy;
      const restY = isMesh ? this.contour.restY[k] : restCentreY + toRest[2] * dx + toRest[3] * dy;
      for (let layer = 0; layer < LAYERS; layer++, at += VERTEX_FLOATS) {
        let offset = SWELL;
        if (layer === SHADOW) offset += shadow * Math.max(0.1, 0.3 - 0.7 * outY[k]);
        else if (layer === BEVEL) offset -= bevel;
        else if (layer === RIM) offset -= rim;
        else if (layer === FILL) offset -= rim / 2;
        vertices[at] = x[k] + offset * outX[k];
        vertices[at + 1] = y[k] + offset * outY[k];
        vertices[at + 2] = layer;
        vertices[at + 3] = facing;
        vertices[at + 4] = bodyCount;
        vertices[at + 5] = restX;
        vertices[at + 6] = restY;
      }
    }
    this.vertexCount += LAYERS * count;
  }

  /** Starts a vertex of the fill, and returns where its floats are. The caller gives it its two places. */
  private addFillVertex(): number {
    const at = VERTEX_FLOATS * this.vertexCount++;
    this.vertices[at + 2] = FILL;
    this.vertices[at + 3] = 0;
    this.vertices[at + 4] = this.bodyCount;
    return at;
  }

  private addTriangle(a: number, b: number, c: number): void {
    this.indices[this.indexCount++] = a;
    this.indices[this.indexCount++] = b;
    this.indices[this.indexCount++] = c;
  }

  /** The body's own triangles, so that what is painted on it shears as they do, and slivers from them out to the curve. */
  private fillMesh(curve: number, { world: { particles, triangles, bodies }, blend }: BodyFrame, body: number): void {
    const { vertices, contour } = this;
    const { x, y, lastX, lastY, restX, restY } = particles;
    const mesh = this.vertexCount;
    for (let k = 0, i = bodies.first[body]; i < bodies.end[body]; k++, i++) {
      const at = this.addFillVertex();
      vertices[at] = lastX[i] + blend * (x[i] - lastX[i]);
      vertices[at + 1] = lastY[i] + blend * (y[i] - lastY[i]);
      vertices[at + 5] = restX[i];
      vertices[at + 6] = restY[i];
      if (k >= contour.corners) continue;
      // A corner that the curve cuts off is drawn back to it.
      const point = k * contour.samples + (contour.samples >> 1);
      const near = VERTEX_FLOATS * (curve + LAYERS * point + FILL);
      const outward =
        (vertices[at] - vertices[near]) * contour.outX[point] +
        (vertices[at + 1] - vertices[near + 1]) * contour.outY[point];
      if (outward > 0) vertices.copyWithin(at, near, near + VERTEX_FLOATS);
    }
    for (let t = bodies.firstTriangle[body]; t < bodies.endTriangle[body]; t++) {
      this.addTriangle(mesh + triangles.a[t], mesh + triangles.b[t], mesh + triangles.c[t]);
    }
    for (let k = 0, point = 0; k < contour.corners; k++) {
      this.addTriangle(mesh + k, mesh + contour.behind[k], curve + LAYERS * contour.before(point) + FILL);
      for (const end = point + contour.samples; point < end; point++) {
        this.addTriangle(mesh + k, curve + LAYERS * contour.before(point) + FILL, curve + LAYERS * point + FILL);
      }
    }
  }

  private fillWhole(curve: number): void {
    const { contour, vertices } = this;
    if (!this.isSeenWholeFromCentre()) {
      const rings = contour.rings(SWELL - RIM_WIDTH / 2);
      const holeStarts = rings.slice(1).map((_, k) => rings.slice(0, k + 1).flat().length / 2);
      for (const point of earcut(rings.flat(), holeStarts))
        this.indices[this.indexCount++] = curve + LAYERS * point + FILL;
      return;
    }
    const at = this.addFillVertex();
    vertices[at] = this.fit.centreX;
    vertices[at + 1] = this.fit.centreY;
    vertices[at + 5] = this.fit.restCentreX;
    vertices[at + 6] = this.fit.restCentreY;
    for (let point = 0; point < contour.count; point++) {
      this.addTriangle(
        this.vertexCount - 1,
        curve + LAYERS * contour.before(point) + FILL,
        curve + LAYERS * point + FILL,
      );
    }
  }

  private isSeenWholeFromCentre(): boolean {
    const { corners, cornerX, cornerY, behind } = this.contour;
    const { centreX: x, centreY: y } = this.fit;
    for (let k = 0; k < corners; k++) {
      if ((cornerX[behind[k]] - x) * (cornerY[k] - y) < (cornerY[behind[k]] - y) * (cornerX[k] - x)) return false;
    }
    return true;
  }

  private writeStrip(curve: number, outer: number, inner: number): void {
    for (let point = 0; point < this.contour.count; point++) {
      const here = curve + LAYERS * point;
      const behind = curve + LAYERS * this.contour.before(point);
      this.addTriangle(behind + outer, here + outer, behind + inner);
      this.addTriangle(here + outer, here + inner, behind + inner);
    }
  }
}

function writeColour(floats: Float32Array, at: number, colour: number): void {
  floats[at] = (colour >> 16) / 255;
  floats[at + 1] = ((colour >> 8) & 255) / 255;
  floats[at + 2] = (colour & 255) / 255;
}

/** The same array, or a copy whose length has been doubled until it holds `needed`. */
function withRoom<Numbers extends Float32Array | Uint32Array>(array: Numbers, needed: number): Numbers {
  if (needed <= array.length) return array;
  const grown = new (array.constructor as new (length: number) => Numbers)(2 * array.length);
  grown.set(array);
  return withRoom(grown, needed);
}
