in vec3 vPoint;
in vec3 vNormal;

uniform float uPlateTop;
uniform float uPlateRadius;

const vec3 ICING = vec3(1.0, 0.98, 0.94);
const float DRIPS = 44.0;
const float DRIP_GAP = 0.33; // In metres.

vec3 sprinkled(vec2 at) {
  vec2 cell = floor(at / 0.3);
  float chance = hash(cell);
  vec2 offset = at - 0.3 * (cell + 0.25 + 0.5 * vec2(hash(cell + 7.0), hash(cell + 13.0)));
  vec2 along = vec2(cos(40.0 * chance), sin(40.0 * chance));
  float distance = length(offset - along * clamp(dot(offset, along), -0.03, 0.03)) - 0.015;
  float pixel = length(fwidth(at)) + 1e-5;
  float wanted = step(0.45, chance) * step(abs(length(0.3 * (cell + 0.5)) - 1.65), 0.35);
  vec3 sugar = 0.76 + 0.24 * cos(6.283 * (floor(50.0 * chance) / 5.0 + vec3(0.0, 0.33, 0.67)));
  return mix(ICING, sugar, wanted * fade(-0.4 * pixel, 0.4 * pixel, distance));
}

// How far a point on the side is below the icing. `turn` counts drips round the cake.
float belowIcing(float turn, float depth) {
  float drip = 0.2 + 0.24 * hash(vec2(floor(turn), 3.0));
  vec2 fromDrip = vec2((fract(turn) - 0.5) * DRIP_GAP, max(depth - drip, 0.0));
  return min(depth - 0.17, length(fromDrip) - 0.055);
}

void main() {
  float turn = (atan(vPoint.x, vPoint.z) / 6.28318 + 0.5) * DRIPS;
  float depth = -vPoint.y;
  float pixel = fwidth(depth) + 1e-5;
  vec3 albedo = sprinkled(vPoint.xz);
  if (depth > 0.02) {
    vec2 crumbs = vec2(2.0 * turn, depth / 0.15);
    crumbs.x += 0.5 * floor(crumbs.y);
    float crumb = fade(0.09, 0.13, length(fract(crumbs) - 0.5) + 0.06 * hash(floor(crumbs)));
    vec3 sponge = mix(vec3(1.0, 0.8, 0.5), vec3(0.93, 0.66, 0.36), depth) * (1.0 - 0.09 * crumb);
    float jam = abs(depth - 0.6 - 0.025 * sin(turn * 6.28318 * 7.0 / DRIPS)) - 0.04;
    sponge = mix(sponge, vec3(0.92, 0.38, 0.44), fade(-pixel, pixel, jam));
    sponge *= 1.0 - 0.12 * fade(-pixel, pixel, belowIcing(turn, depth - 0.04));
    albedo = mix(sponge, ICING, fade(-pixel, pixel, belowIcing(turn, depth)));
  }
  if (vPoint.y < uPlateTop + 0.001) albedo = vec3(0.68, 0.86, 0.97);
  // The tablecloth.
  float dots = inside(length(fract(vPoint.xz / 0.5) - 0.5) - 0.13);
  if (length(vPoint.xz) > uPlateRadius + 0.002) albedo = mix(vec3(1.0, 0.76, 0.76), vec3(1.0, 0.86, 0.83), dots);
  colour = vec4(mix(lit(albedo, vPoint, normalize(vNormal)), albedo, depth > 0.02 ? 0.4 : 0.25), 1.0);
}
