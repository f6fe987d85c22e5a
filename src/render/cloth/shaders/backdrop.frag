precision highp float;

in vec2 vAt;

uniform float uAspect;
uniform float uYaw;
uniform float uPixel;

out vec4 colour;

const vec3 ROSE = vec3(0.95, 0.55, 0.6);

float fill(float distance) {
  return clamp(0.5 - distance / uPixel, 0.0, 1.0);
}

// The distance to a rounded box.
float box(vec2 at, float halfWidth, float bottom, float top, float rounding) {
  vec2 beyond = abs(at - vec2(0.0, (top + bottom) / 2.0)) - vec2(halfWidth, (top - bottom) / 2.0) + rounding;
  return length(max(beyond, 0.0)) - rounding;
}

void main() {
  vec2 at = vAt * vec2(uAspect, 1.0);
  vec3 sky = mix(vec3(1.0, 0.79, 0.77), vec3(1.0, 0.91, 0.84), 0.5 + 0.5 * vAt.y);
  float fromSun = length(at - vec2(-0.6 * uAspect, 0.5));
  sky = mix(sky, vec3(1.0, 0.97, 0.92), 0.25 * (fill(fromSun - 0.58) + fill(fromSun - 0.36)));

  // A shelf of jars and bottles, which slides by as the camera turns.
  float far = at.x - 0.4 * uYaw;
  vec2 jar = vec2(mod(far + 0.1, 2.7) - 1.35, at.y);
  vec2 bottle = vec2(mod(far + 2.3, 2.7) - 1.35, at.y);
  float shelf = min(box(jar, 0.21, -2.0, 0.12, 0.1), box(jar, 0.15, 0.14, 0.21, 0.03));
  shelf = min(shelf, min(box(bottle, 0.125, -2.0, 0.2, 0.11), box(bottle, 0.047, 0.0, 0.44, 0.03)));
  sky = mix(sky, ROSE, 0.17 * fill(shelf));

  float near = at.x - 0.7 * uYaw;
  colour = vec4(mix(sky, ROSE, 0.3 * fill(at.y + 0.33 - 0.09 * sin(3.1 * near + 0.5) - 0.04 * sin(1.3 * near))), 1.0);
}
