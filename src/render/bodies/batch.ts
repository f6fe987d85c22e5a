import earcut from 'earcut';
import type { Box } from '../../math/index.ts';
import { SKIN, type World } from '../../physics/index.ts';
import { Contour } from './contour.ts';
import { type MaterialLook, PATTERNS, type Tint } from './looks.ts';

export interface Paint {
  readonly look: MaterialLook;
  readonly tint: Tint;
}

/** What a frame needs to know to draw the bodies. */
export interface BodyFrame {
  readonly world: World;
  readonly blend: number;
  /** Only bodies of these kinds are drawn. */
  readonly kinds: readonly number[];
  readonly visible: Box;
  /** Device pixels to the metre. */
  readonly sharpness: number;
  readonly paintOf: (body: number) => Paint;
}

/** A vertex is x, y, its layer, how much it faces the light, and its body's row in `facts`. */
export const VERTEX_FLOATS = 5;

/** A body's row: its centre, pattern and gloss; its two frames; and its three colours. shader.ts reads them. */
export const FACT_TEXELS = 6;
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

const [LIGHT_X, LIGHT_Y] = [-0.55, 0.835];

export function isInView({ world: { bodies }, kinds, visible }: BodyFrame, body: number): boolean {
  const margin = 1;
  return (
    kinds.includes(bodies.kind[body]) &&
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

  build(frame: BodyFrame): void {
    const { world, blend, sharpness } = frame;
    const { bodies } = world;
    this.vertexCount = this.indexCount = this.bodyCount = 0;
    for (let body = 0; body < bodies.count; body++) {
      if (!isInView(frame, body)) continue;
      const paint = frame.paintOf(body);
      const edgePixels = (sharpness * bodies.restPerimeter[body]) / (bodies.end[body] - bodies.first[body]);
      const samples = Math.min(8, Math.ceil(edgePixels / 6));
      this.contour.trace(world, body, blend, samples, paint.look.rounding);
      this.makeRoom();
      this.writeFacts(world, body, paint);
      this.writeVertices(bodies.thickness[body], sharpness);
      this.writeTriangles();
      this.vertexCount += LAYERS * this.contour.count + 1;
      this.bodyCount++;
    }
  }

  private makeRoom(): void {
    const { count } = this.contour;
    this.vertices = withRoom(this.vertices, (this.vertexCount + LAYERS * count + 1) * VERTEX_FLOATS);
    this.indices = withRoom(this.indices, this.indexCount + 21 * count);
    this.facts = withRoom(this.facts, 4 * FACT_TEXELS * (this.bodyCount + 1));
  }

  /** Fits two linear maps to the body, so that its glow and its markings squash and turn with it. */
  private writeFacts({ particles, bodies }: World, body: number, { look, tint }: Paint): void {
    const { corners, cornerX, cornerY } = this.contour;
    let centreX = 0;
    let centreY = 0;
    for (let k = 0; k < corners; k++) {
      centreX += cornerX[k];
      centreY += cornerY[k];
    }
    centreX /= corners;
    centreY /= corners;

    // S = Σ r rᵀ and M = Σ q rᵀ, over the present offsets r and the rest offsets q.
    let xx = 1e-9;
    let xy = 0;
    let yy = 1e-9;
    let qxx = 0;
    let qxy = 0;
    let qyx = 0;
    let qyy = 0;
    for (let k = 0, i = bodies.first[body]; k < corners; k++, i++) {
      const x = cornerX[k] - centreX;
      const y = cornerY[k] - centreY;
      xx += x * x;
      xy += x * y;
      yy += y * y;
      qxx += particles.restX[i] * x;
      qxy += particles.restX[i] * y;
      qyx += particles.restY[i] * x;
      qyy += particles.restY[i] * y;
    }
    const determinant = Math.max(xx * yy - xy * xy, 1e-18);
    const root = Math.sqrt(determinant);

    const { facts } = this;
    const at = 4 * FACT_TEXELS * this.bodyCount;
    facts[at] = centreX;
    facts[at + 1] = centreY;
    facts[at + 2] = PATTERNS.indexOf(look.pattern);
    facts[at + 3] = look.gloss;
    // (2 S / n)^-½ takes the body's best ellipse to the unit disc.
    const scale = Math.sqrt(corners / 2) / (root * Math.sqrt(xx + yy + 2 * root));
    facts[at + 4] = scale * (yy + root);
    facts[at + 5] = scale * -xy;
    facts[at + 6] = scale * (xx + root);
    // That ellipse's perimeter over the body's: 1 for a ball, 0.9 for a box, and less for a star or a letter.
    facts[at + 7] = (2 * Math.PI * Math.sqrt((xx + yy) / corners)) / this.contour.perimeter;
    // M S⁻¹ takes the present shape to the rest shape.
    facts[at + 8] = (qxx * yy - qxy * xy) / determinant;
    facts[at + 9] = (qyx * yy - qyy * xy) / determinant;
    facts[at + 10] = (qxy * xx - qxx * xy) / determinant;
    facts[at + 11] = (qyy * xx - qyx * xy) / determinant;
    writeColour(facts, at + 12, tint.rim);
    writeColour(facts, at + 16, tint.flesh);
    writeColour(facts, at + 20, tint.core);
  }

  private writeVertices(thickness: number, sharpness: number): void {
    const { vertices, bodyCount, facts } = this;
    const { count, x, y, outX, outY } = this.contour;
    const rim = Math.min(Math.max(RIM_WIDTH, 1.2 / sharpness), 0.25 * thickness);
    const bevel = rim + Math.min(BEVEL_WIDTH, 0.26 * thickness);
    const shadow = Math.min(SHADOW_WIDTH, 0.5 * thickness);
    let at = this.vertexCount * VERTEX_FLOATS;
    for (let k = 0; k < count; k++) {
      const facing = LIGHT_X * outX[k] + LIGHT_Y * outY[k];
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
      }
    }
    vertices[at] = facts[4 * FACT_TEXELS * bodyCount];
    vertices[at + 1] = facts[4 * FACT_TEXELS * bodyCount + 1];
    vertices[at + 2] = FILL;
    vertices[at + 3] = 0;
    vertices[at + 4] = bodyCount;
  }

  private writeTriangles(): void {
    this.writeStrip(SHADOW, OUTLINE);
    if (this.isSeenWholeFromCentre()) this.writeFan();
    else {
      for (const point of earcut(this.contour.flat(SWELL - RIM_WIDTH / 2))) {
        this.indices[this.indexCount++] = this.vertexCount + LAYERS * point + FILL;
      }
    }
    this.writeStrip(RIM, BEVEL);
    this.writeStrip(OUTLINE, RIM);
  }

  private isSeenWholeFromCentre(): boolean {
    const { corners, cornerX, cornerY } = this.contour;
    const x = this.facts[4 * FACT_TEXELS * this.bodyCount];
    const y = this.facts[4 * FACT_TEXELS * this.bodyCount + 1];
    for (let k = 0, behind = corners - 1; k < corners; behind = k++) {
      if ((cornerX[behind] - x) * (cornerY[k] - y) < (cornerY[behind] - y) * (cornerX[k] - x)) return false;
    }
    return true;
  }

  private writeFan(): void {
    const { indices, vertexCount } = this;
    const centre = vertexCount + LAYERS * this.contour.count;
    let at = this.indexCount;
    for (let here = vertexCount, behind = centre - LAYERS; here < centre; behind = here, here += LAYERS) {
      indices[at++] = centre;
      indices[at++] = behind + FILL;
      indices[at++] = here + FILL;
    }
    this.indexCount = at;
  }

  private writeStrip(outer: number, inner: number): void {
    const { indices, vertexCount } = this;
    const end = vertexCount + LAYERS * this.contour.count;
    let at = this.indexCount;
    for (let here = vertexCount, behind = end - LAYERS; here < end; behind = here, here += LAYERS, at += 6) {
      indices[at] = behind + outer;
      indices[at + 1] = indices[at + 3] = here + outer;
      indices[at + 2] = indices[at + 5] = behind + inner;
      indices[at + 4] = here + inner;
    }
    this.indexCount = at;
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
