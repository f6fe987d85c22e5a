in vec3 vPoint;
in vec3 vNormal;
in vec2 vLattice; // Column and row.
in float vStrain; // As a share of the hottest.

uniform vec3 uDye;
uniform vec2 uSize; // In metres.
uniform float uCells; // Along each side.
uniform float uLook; // 0 woven, 1 wireframe, 2 strain.
uniform float uTextile; // 0 cotton, 1 silk, 2 denim, 3 leather, 4 rubber.

const vec3 COTTON = vec3(1.0, 0.985, 0.95);
const vec3 INK = vec3(0.33, 0.16, 0.23);
const float CHECK = 0.2; // One dyed and one plain band, in metres.
const float HEM = 0.05;
const float THREAD = 0.022;

// A square wave of period 1, averaged over the pixel so that it never shimmers.
vec2 bands(vec2 at) {
  vec2 pixel = fwidth(at) + 1e-4;
  vec2 rise = abs(fract(at + 0.5 * pixel) - 0.5) - abs(fract(at - 0.5 * pixel) - 0.5);
  return 0.5 + 0.5 * rise / pixel;
}

vec3 hemmed(vec3 albedo, vec3 hem, vec3 thread, vec2 metres) {
  vec2 fromEdges = min(metres, uSize - metres);
  float fromEdge = min(fromEdges.x, fromEdges.y);
  vec2 dashes = bands(metres / 0.06);
  float stitch = inside(abs(fromEdge - 0.55 * HEM) - 0.005) * (fromEdges.x < fromEdges.y ? dashes.y : dashes.x);
  return mix(albedo, mix(hem, thread, stitch), inside(fromEdge - HEM));
}

// Smooth noise from 0 to 1, with one bump to a unit.
float mottle(vec2 at) {
  vec2 cell = floor(at);
  vec2 within = smoothstep(0.0, 1.0, fract(at));
  vec2 left = vec2(hash(cell), hash(cell + vec2(0.0, 1.0)));
  vec2 across = mix(left, vec2(hash(cell + vec2(1.0, 0.0)), hash(cell + 1.0)), within.x);
  return mix(across.x, across.y, within.y);
}

// Gingham: a band of dyed warp crossing a band of dyed weft is darkest. The back is the same weave, paler.
vec3 cotton(vec2 metres) {
  vec2 dyed = bands(metres / uSize * (floor(uSize / CHECK) + 0.5));
  vec2 threads = bands(metres / THREAD) * 2.0 - 1.0;
  float warpOnTop = 0.5 + 0.16 * threads.x * threads.y;
  vec3 albedo = mix(COTTON, uDye, mix(dyed.y, dyed.x, warpOnTop) * (gl_FrontFacing ? 1.0 : 0.45));
  return hemmed(albedo, uDye * uDye, COTTON, metres) * (0.985 + 0.015 * threads.x * threads.y);
}

// A scarf, printed with rings.
vec3 silk(vec2 metres) {
  float ring = bands(vec2(length(metres - uSize / 2.0) / 0.42)).x;
  return hemmed(mix(uDye, COTTON, 0.55 * ring + (gl_FrontFacing ? 0.05 : 0.2)), COTTON, COTTON, metres);
}

// An indigo twill, whose white weft shows on the back.
vec3 denim(vec2 metres) {
  float twill = bands(vec2((metres.x + metres.y) / 0.035)).x;
  float faded = 0.14 * twill + 0.12 * mottle(metres * vec2(25.0, 3.0)) + (gl_FrontFacing ? 0.0 : 0.3);
  return hemmed(mix(vec3(0.14, 0.27, 0.55), COTTON, faded), vec3(0.12, 0.22, 0.46), vec3(1.0, 0.68, 0.22), metres);
}

vec3 leather(vec2 metres) {
  vec3 hide = gl_FrontFacing ? vec3(0.62, 0.33, 0.16) : vec3(0.84, 0.62, 0.42);
  float grain = 0.84 + 0.16 * mottle(4.0 * metres) + 0.1 * mottle(45.0 * metres);
  return hemmed(hide * grain, 0.72 * hide, vec3(1.0, 0.9, 0.7), metres);
}

// Its spots show how it stretches.
vec3 rubber(vec2 metres) {
  return mix(uDye, mix(uDye, COTTON, 0.7), inside(length(fract(8.0 * metres / uSize) - 0.5) - 0.16));
}

vec3 woven(vec2 metres) {
  if (uTextile < 0.5) return cotton(metres);
  return uTextile < 1.5 ? silk(metres) : uTextile < 2.5 ? denim(metres) : uTextile < 3.5 ? leather(metres) : rubber(metres);
}

// For each fabric, how bright and how tight its highlight is.
const vec2 GLOSS[5] = vec2[](vec2(0.0, 1.0), vec2(0.5, 14.0), vec2(0.0, 1.0), vec2(0.2, 24.0), vec2(0.7, 90.0));

// The diagonals alternate from cell to cell, so they are the lines on which column ± row is even.
vec3 wireframe() {
  vec4 lines = vec4(vLattice, (vLattice.x + vLattice.y) / 2.0, (vLattice.x - vLattice.y) / 2.0);
  vec4 ink = 1.0 - smoothstep(0.2, 0.9, abs(fract(lines + 0.5) - 0.5) / (fwidth(lines) + 1e-6));
  return mix(mix(COTTON, uDye, gl_FrontFacing ? 0.25 : 0.05), INK, max(0.8 * max(ink.x, ink.y), 0.3 * max(ink.z, ink.w)));
}

// It darkens as it warms, so it reads without colour too. The legend in the panels has the same stops.
vec3 strainMap() {
  float heat = 3.0 * clamp(vStrain, 0.0, 1.0);
  vec3 albedo = mix(vec3(0.80, 0.93, 1.0), vec3(1.0, 0.78, 0.25), min(heat, 1.0));
  albedo = mix(albedo, vec3(0.92, 0.20, 0.38), clamp(heat - 1.0, 0.0, 1.0));
  return mix(albedo, vec3(0.36, 0.08, 0.42), max(heat - 2.0, 0.0));
}

void main() {
  vec3 normal = normalize(vNormal + 1e-12) * (gl_FrontFacing ? 1.0 : -1.0);
  vec3 albedo = uLook < 0.5 ? woven(vLattice / uCells * uSize) : uLook < 1.5 ? wireframe() : strainMap();
  // Fibres catch the light at a glancing angle, and thin cotton glows when the sun is behind it.
  float sheen = pow(1.0 - abs(dot(normal, toEye(vPoint))), 3.0);
  float glow = max(-dot(normal, uToLight), 0.0);
  vec3 shaded = lit(albedo, vPoint, normal) + albedo * (0.1 * sheen + vec3(0.12, 0.11, 0.04) * glow);
  vec2 gloss = GLOSS[int(uTextile + 0.5)];
  float highlight = pow(max(dot(normal, normalize(uToLight + toEye(vPoint))), 1e-4), gloss.y);
  shaded = mix(shaded, SUN, gloss.x * highlight * sunlight(vPoint + 0.04 * normal));
  // The diagrams take only enough shade to show their shape.
  colour = vec4(mix(shaded, albedo, uLook < 0.5 ? 0.0 : 0.6), 1.0);
}
