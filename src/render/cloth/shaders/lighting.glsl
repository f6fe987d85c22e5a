// Shared by every lit surface.
precision highp float;

uniform vec4 uEye; // A point, or with w = 0 the direction of a camera that is infinitely far away.
uniform vec3 uToLight;
uniform mat4 uLightProjection;
uniform sampler2D uShadowMap;

out vec4 colour;

const vec3 SHADE = vec3(0.77, 0.61, 0.7); // Shadows are plum, never grey.
const vec3 SUN = vec3(1.0, 0.99, 0.96);

vec3 toEye(vec3 point) {
  return normalize(uEye.xyz - uEye.w * point);
}

// 1 in full light. The map holds how much of the sky is covered, and how near to the light the cover is on average.
float sunlight(vec3 point) {
  vec3 seen = (uLightProjection * vec4(point, 1.0)).xyz;
  vec4 cover = texture(uShadowMap, seen.xy * 0.5 + 0.5);
  float ahead = (cover.r + cover.g / 16.0) / max(cover.b, 0.004) - (0.5 - 0.5 * seen.z);
  return 1.0 - cover.b * smoothstep(0.002, 0.045, ahead);
}

vec3 lit(vec3 albedo, vec3 point, vec3 normal) {
  float sun = smoothstep(-0.1, 0.88, dot(normal, uToLight)) * mix(0.15, 1.0, sunlight(point + 0.04 * normal));
  float ambient = 0.9 + 0.05 * normal.y + 0.08 * max(dot(normal, toEye(point)), 0.0);
  return albedo * mix(SHADE * ambient, SUN, sun);
}

// From 1 at `low` down to 0 at `high`. GLSL leaves smoothstep undefined unless its first edge is the lesser.
float fade(float low, float high, float value) {
  return 1.0 - smoothstep(low, high, value);
}

// 1 where `distance` is negative, with an edge one pixel wide.
float inside(float distance) {
  return clamp(0.5 - distance / max(fwidth(distance), 1e-6), 0.0, 1.0);
}

float hash(vec2 cell) {
  return fract(sin(dot(cell, vec2(41.3, 289.1))) * 4375.85);
}
