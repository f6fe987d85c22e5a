in vec3 vPoint;
in vec3 vNormal;
in vec3 vTwist;
flat in float vFlavour; // 0 and below gumballs, 1 cherry, 2 candy cane, 3 air.

uniform vec3 uGaze; // Which way the gumball faces.
uniform float uEyesOpen;

const vec3 INK = vec3(0.25, 0.08, 0.2);
const vec3 SUGARS[4] = vec3[](vec3(1.0, 0.36, 0.6), vec3(1.0, 0.8, 0.2), vec3(0.3, 0.78, 1.0), vec3(0.72, 0.5, 1.0));

vec3 withFace(vec3 skin, vec3 normal) {
  vec3 right = normalize(cross(vec3(0.0, 1.0, 0.0), uGaze));
  vec2 at = vec2(dot(normal, right), dot(normal, cross(uGaze, right)));
  vec2 mirrored = vec2(abs(at.x), at.y);
  vec2 eye = vec2(at.x - 0.22 * sign(at.x), at.y - 0.1);
  float white = inside(length((mirrored - vec2(0.22, 0.1)) / vec2(0.19, 0.23 * uEyesOpen)) - 1.0);
  float pupil = inside(length(mirrored - vec2(0.2, 0.11)) - 0.115);
  float glint = fade(0.03, 0.045, length(eye - vec2(-0.04, 0.06)));
  float smile = inside(length(mirrored - vec2(0.0, -0.14) - 0.17 * normalize(vec2(mirrored.x, min(at.y + 0.14, -0.6 * mirrored.x - 1e-4)))) - 0.028);
  vec3 face = mix(skin, vec3(1.0, 0.3, 0.5), 0.6 * fade(0.04, 0.16, length(mirrored - vec2(0.45, -0.18))));
  face = mix(face, mix(vec3(1.0), INK, pupil * (1.0 - glint)), white);
  return dot(normal, uGaze) > 0.0 ? mix(face, INK, smile) : skin;
}

void main() {
  vec3 normal = normalize(vNormal);
  vec3 view = toEye(vPoint);
  float facing = max(dot(normal, view), 0.0);
  vec3 sugar = SUGARS[int(0.5 - min(vFlavour, 0.0)) % 4];
  vec3 gumball = mix(0.78 * sugar * sugar, mix(sugar, vec3(1.0), 0.47 * pow(facing, 5.0)), smoothstep(0.1, 0.5, facing));
  vec3 cherry = mix(vec3(0.55, 0.04, 0.16), vec3(0.93, 0.14, 0.3), smoothstep(0.1, 0.7, facing));
  float stripe = inside(dot(normalize(vTwist.xy + 1e-6), vec2(cos(vTwist.z), sin(vTwist.z))));
  vec3 cane = mix(vec3(1.0, 0.98, 0.96), vec3(0.93, 0.2, 0.38), stripe);
  vec3 albedo = vFlavour < 0.5 ? withFace(gumball, normal) : vFlavour < 1.5 ? cherry : cane;
  float gloss = smoothstep(0.982, 0.988, dot(normal, normalize(uToLight + 0.6 * view))) * sunlight(vPoint + 0.1 * normal);
  // Sugar lets light in, so a sweet is never as dark as its shade.
  colour = vec4(mix(mix(lit(albedo, vPoint, normal), albedo, 0.45), vec3(1.0), vFlavour > 2.5 ? 1.0 : 0.8 * gloss), 1.0);
}
