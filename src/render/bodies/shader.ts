import { BODIES_ACROSS, FACT_TEXELS } from './batch.ts';
import { PATTERNS } from './looks.ts';

export const vertex = `#version 300 es
in vec2 aPosition, aRest;
in vec3 aDetail;
uniform mat3 uProjectionMatrix, uWorldTransformMatrix, uTransformMatrix;
uniform highp sampler2D uFacts;
out vec2 vDisc, vRest, vEdge;
out vec3 vPrint;
flat out vec3 vRim, vFlesh, vCore, vFinish;

vec4 fact(int index) {
  int body = int(aDetail.z);
  return texelFetch(uFacts, ivec2(body % ${BODIES_ACROSS} * ${FACT_TEXELS} + index, body / ${BODIES_ACROSS}), 0);
}

void main() {
  vec4 head = fact(0), disc = fact(1);
  vec2 offset = aPosition - head.xy;
  vDisc = mat2(disc.xyyz) * offset;
  vRest = aRest;
  vPrint = vec3(dot(fact(5).xyz, vec3(aRest, 1.0)), dot(fact(6).xyz, vec3(aRest, 1.0)), fact(5).w);
  vEdge = aDetail.xy;
  vFinish = vec3(head.zw, disc.w);
  vRim = fact(2).rgb;
  vFlesh = fact(3).rgb;
  vCore = fact(4).rgb;
  gl_Position = vec4((uProjectionMatrix * uWorldTransformMatrix * uTransformMatrix * vec3(aPosition, 1.0)).xy, 0.0, 1.0);
}`;

/** Each marks `colour` at `p`, the place in the body's rest shape, in metres. */
const MARKINGS: Record<(typeof PATTERNS)[number], string> = {
  bubbles: 'colour = mix(colour, vec3(1.0), 0.45 * spots(p, 0.22, 0.05, 0.6));',
  // Its colour shifts the pattern, so that a heap of one shape is not all alike.
  fruit: `
    p += 7.0 * vFlesh.gb;
    colour = mix(colour, vec3(1.0), 0.45 * spots(p, 0.24, 0.04, 0.55));
    vec3 slice = scatter(p + 1.3, 0.6, 0.17, 0.55);
    float reach = length(slice.xy), pith = abs(sin(3.0 * atan(slice.y, slice.x))) * reach / 3.0;
    colour = mix(colour, mix(vCore, vec3(1.0), 0.6), 0.7 * within(reach - slice.z));
    colour = mix(colour, mix(vFlesh, vRim, 0.15), 0.8 * within(max(reach - 0.78 * slice.z, 0.07 * slice.z - pith)));`,
  sugar: 'colour = mix(colour, vec3(1.0), 0.7 * max(spots(p, 0.08, 0.014, 0.6), spots(p + 2.4, 0.17, 0.024, 0.5)));',
  docked: `
    vec2 hole = (fract(p / 0.3 + 0.5) - 0.5) * 0.3;
    colour = mix(colour, vec3(1.0, 0.93, 0.75), 0.6 * within(length(hole - vec2(0.008, -0.012)) - 0.03));
    colour = mix(colour, vRim, 0.75 * within(length(hole) - 0.03));`,
  swirls: `
    float swirl = sin(13.0 * p.y + 2.2 * sin(8.0 * p.x) + 3.0 * p.x);
    colour = mix(colour, vRim, 0.24 * within((0.45 - swirl) / 18.0));
    colour = mix(colour, vCore, 0.9 * spots(p, 0.34, 0.06, 0.5));`,
  polka: `
    vec2 dimple = (fract(mat2(0.707, 0.707, -0.707, 0.707) * p / 0.3 + 0.5) - 0.5) * 0.3;
    colour = mix(colour, vRim, 0.5 * within(length(dimple - vec2(0.0, -0.012)) - 0.078));
    colour = mix(colour, vec3(1.0, 0.96, 0.9), 0.95 * within(length(dimple) - 0.07));`,
  gores: `
    colour = mix(colour, vec3(1.0), 0.2 + 0.35 * within(sin(5.0 * atan(p.y, p.x)) * length(p) / 5.0));
    colour = mix(colour, vRim, within(length(p) - 0.05));`,
  flour: `
    colour = mix(colour, vec3(1.0), 0.85 * spots(p, 0.1, 0.018, 0.6));
    colour = mix(colour, vec3(0.36, 0.2, 0.14), spots(p + 3.1, 0.33, 0.055, 0.5));`,
  stripes: 'colour = mix(colour, vec3(1.0), 0.75 * within(abs(fract((p.x - p.y) / 0.5) - 0.5) * 0.35 - 0.06));',
  pores: 'colour = mix(colour, vRim, 0.5 * max(spots(p, 0.26, 0.075, 0.9), spots(p + 5.2, 0.15, 0.024, 0.5)));',
};

export const fragment = `#version 300 es
precision highp float;
uniform sampler2D uPicture;
in vec2 vDisc, vRest, vEdge;
in vec3 vPrint;
flat in vec3 vRim, vFlesh, vCore, vFinish;
out vec4 finalColor;

float pixel;

// How much of this pixel lies inside a shape, given its signed distance in metres.
float within(float away) {
  return clamp(0.5 - away / pixel, 0.0, 1.0);
}

// One disc of up to the given radius in each of a share of a grid's cells: the offset from its centre, and its radius.
vec3 scatter(vec2 p, float cell, float radius, float share) {
  vec3 dice = fract(floor(p / cell).xyx * vec3(0.1031, 0.103, 0.0973) + 0.37);
  dice += dot(dice, dice.yxz + 33.33);
  dice = fract((dice.xxy + dice.yzz) * dice.zyx);
  vec2 centre = radius + dice.xy * (cell - 2.0 * radius);
  return vec3(mod(p, cell) - centre, dice.z > share ? -1.0 : radius * (1.0 - 0.55 * dice.z / share));
}

float spots(vec2 p, float cell, float radius, float share) {
  vec3 disc = scatter(p, cell, radius, share);
  return within(length(disc.xy) - disc.z);
}

vec3 marked(vec3 colour, vec2 p) {
  int pattern = int(vFinish.x);
  ${PATTERNS.map((name, index) => `if (pattern == ${index}) { ${MARKINGS[name]} }`).join(' else ')}
  return colour;
}

vec4 over(vec4 under, vec3 colour, float alpha) {
  return mix(under, vec4(colour, 1.0), alpha);
}

void main() {
  pixel = length(fwidth(vRest)) * 0.75 + 1e-5;
  float layer = vEdge.x, facing = vEdge.y, gloss = vFinish.y;
  float layerPixel = fwidth(layer) + 1e-4;
  // A plump body has one oval highlight. A spindly one has no room for it, and gleams along its edges instead.
  float plump = smoothstep(0.84, 0.88, vFinish.z);
  float oval = length(mat2(0.87, -0.5, 0.5, 0.87) * (vDisc - vec2(-0.33, 0.56)) / vec2(0.27, 0.125));
  float highlight = clamp((1.0 - oval) / (fwidth(oval) + 1e-4), 0.0, 1.0) * plump;
  float gleam = length(vec2((layer - 2.55) / 0.27, sqrt(max(1.0 - facing, 0.0) / 0.3)));
  gleam = clamp((1.0 - gleam) / (fwidth(gleam) + 1e-4), 0.0, 1.0) * (1.0 - plump);

  // A picture takes the place of the markings, and the shine is dimmed so that it can be seen.
  bool isPrinted = vPrint.z > 0.5;
  vec4 picture = texture(uPicture, vPrint.xy);

  if (layer > 3.5) {
    float glow = 1.0 - smoothstep(0.0, 1.05, length(vDisc - vec2(0.12, -0.28)));
    vec3 colour = mix(vFlesh, vCore, mix(0.45 + 0.2 * glow, glow, plump));
    colour = isPrinted ? picture.rgb + (1.0 - picture.a) * colour : marked(colour, vRest);
    finalColor = vec4(mix(colour, vec3(1.0), (isPrinted ? 0.45 : 0.82) * gloss * highlight), 1.0);
    return;
  }
  float depth = clamp(3.0 - layer, 0.0, 1.0);
  vec4 bevel = over(vec4(0.0), mix(vFlesh, vRim, 0.3 + 0.12 * facing), depth * depth * (isPrinted ? 0.5 : 0.85));
  bevel = over(bevel, vec3(1.0), 0.8 * gloss * gleam);
  vec4 shadow = over(vec4(0.0), vRim * 0.6, 0.3 * layer * layer * clamp(0.6 - 0.6 * facing, 0.0, 1.0));
  float rim = clamp(0.5 + (0.5 - abs(layer - 1.5)) / layerPixel, 0.0, 1.0);
  finalColor = over(layer < 1.5 ? shadow : bevel, vRim, rim);
}`;
