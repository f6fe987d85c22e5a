import { SURFACE } from './field.ts';
import { BUBBLE, DROPLET } from './spray.ts';

const PROJECTION = `#version 300 es
uniform mat3 uProjectionMatrix, uWorldTransformMatrix, uTransformMatrix;

vec4 projected(vec2 point) {
  return vec4((uProjectionMatrix * uWorldTransformMatrix * uTransformMatrix * vec3(point, 1.0)).xy, 0.0, 1.0);
}`;

const PAINTS = `#version 300 es
precision highp float;
out vec4 finalColor;

const vec3 SHALLOW = vec3(0.1, 0.74, 1.0), DEEP = vec3(0.0, 0.42, 0.82), EDGE = vec3(0.16, 0.56, 0.9);

vec4 over(vec4 under, vec3 colour, float alpha) {
  return mix(under, vec4(colour, 1.0), alpha);
}`;

/** One quad over the grid. Its texture has the wetness in red and the depth in green. */
export const sheetShader = {
  name: 'water',
  vertex: `${PROJECTION}
in vec2 aPosition;
in vec3 aPlace;
out vec3 vPlace;

void main() {
  vPlace = aPlace;
  gl_Position = projected(aPosition);
}`,
  fragment: `${PAINTS}
uniform sampler2D uField;
// Across and up in cells, and the side of a cell in metres.
in vec3 vPlace;

// A cubic B-spline from four bilinear samples (Sigg and Hadwiger 2005), so that no corner of a cell shows.
vec2 fieldAt(vec2 place) {
  vec2 corner = floor(place - 0.5), t = place - 0.5 - corner, s = 1.0 - t;
  vec2 w0 = s * s * s / 6.0, w3 = t * t * t / 6.0, w1 = 2.0 / 3.0 - t * t * (1.0 - 0.5 * t), low = w0 + w1;
  vec2 size = vec2(textureSize(uField, 0));
  vec2 a = (corner - 0.5 + w1 / low) / size, b = (corner + 1.5 + w3 / (1.0 - low)) / size;
  return mix(
    mix(texture(uField, b).rg, texture(uField, vec2(a.x, b.y)).rg, low.x),
    mix(texture(uField, vec2(b.x, a.y)).rg, texture(uField, a).rg, low.x),
    low.y
  );
}

void main() {
  vec2 place = vPlace.xy, field = fieldAt(place);
  float pixel = vPlace.z * length(vec2(dFdx(place.x), dFdy(place.x)));
  if (field.r < 0.1) discard;
  vec2 slope = 2.0 * (vec2(fieldAt(place + vec2(0.5, 0.0)).r, fieldAt(place + vec2(0.0, 0.5)).r) - field.r);
  float steepness = max(length(slope), 0.04);
  // In metres from the surface, and how far that faces up.
  float inside = vPlace.z * (field.r - ${SURFACE}) / steepness, facing = clamp(-slope.y / steepness, 0.0, 1.0);

  float depth = 1.0 - exp(-2.2 * field.g);
  vec4 colour = over(vec4(0.0), mix(SHALLOW, DEEP, depth), mix(0.46, 0.7, depth));
  colour = over(colour, vec3(0.8, 0.96, 1.0), 0.4 * facing * (1.0 - smoothstep(0.0, 0.22, inside)));
  float edge = max(0.018, pixel), gleam = edge + max(0.04, 1.2 * pixel) * (0.35 + 0.65 * facing);
  colour = over(colour, vec3(1.0), (0.4 + 0.55 * facing) * clamp(0.5 + (gleam - inside) / pixel, 0.0, 1.0));
  colour = mix(colour, over(vec4(0.0), EDGE, 0.7), clamp(0.5 + (edge - inside) / pixel, 0.0, 1.0));
  finalColor = colour * clamp(0.5 + inside / pixel, 0.0, 1.0);
}`,
};

/** A quad for each speck. */
export const sprayShader = {
  name: 'spray',
  vertex: `${PROJECTION}
in vec2 aPosition;
in vec3 aDisc, aStretch;
out vec2 vCorner, vLit;
flat out float vKind;

void main() {
  float stretch = min(length(aStretch.xy), 0.3);
  vec2 along = stretch > 0.0 ? normalize(aStretch.xy) : vec2(1.0, 0.0), side = vec2(-along.y, along.x);
  // It keeps some of its area as it is drawn out.
  float width = aDisc.z * mix(1.0, aDisc.z / (aDisc.z + stretch), 0.4);
  vCorner = 1.3 * aPosition;
  vLit = vCorner.x * along + vCorner.y * side;
  vKind = aStretch.z;
  gl_Position = projected(aDisc.xy + vCorner.x * (aDisc.z + stretch) * along + vCorner.y * width * side);
}`,
  fragment: `${PAINTS}
in vec2 vCorner, vLit;
flat in float vKind;

void main() {
  float radius = length(vCorner), pixel = fwidth(radius), rim = smoothstep(0.55, 1.0, radius);
  vec4 colour = over(vec4(0.0), vec3(1.0), 0.8);
  if (int(vKind) == ${DROPLET}) {
    colour = over(vec4(0.0), mix(SHALLOW, EDGE, rim), 0.6 + 0.25 * rim);
    colour = over(colour, vec3(1.0), 0.9 * (1.0 - smoothstep(0.2, 0.4, length(vLit - vec2(-0.25, 0.35)))));
  } else if (int(vKind) == ${BUBBLE}) {
    colour = over(vec4(0.0), mix(vec3(1.0), vec3(0.82, 0.94, 1.0), rim), 0.88);
  }
  finalColor = colour * clamp(0.5 + (1.0 - radius) / pixel, 0.0, 1.0);
}`,
};
