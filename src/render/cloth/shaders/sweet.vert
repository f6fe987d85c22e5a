// A unit sphere, parted at its equator and drawn out into a capsule between two points.
in vec3 aPosition;
in vec4 aFrom; // w is the radius.
in vec4 aTo; // w is the flavour.

uniform mat4 uProjection;

out vec3 vPoint;
out vec3 vNormal;
out vec3 vTwist; // The way round the capsule, and the radii along it.
flat out float vFlavour;

void main() {
  vec3 span = aTo.xyz - aFrom.xyz;
  vec3 along = normalize(span + vec3(0.0, 1e-6, 0.0));
  vec3 across = normalize(cross(along, vec3(0.1, 0.0, 1.0)));
  vNormal = mat3(across, along, cross(across, along)) * aPosition;
  vPoint = (aPosition.y > 0.0 ? aTo.xyz : aFrom.xyz) + aFrom.w * vNormal;
  vTwist = vec3(aPosition.xz, dot(vPoint, along) / aFrom.w);
  vFlavour = aTo.w;
  gl_Position = uProjection * vec4(vPoint, 1.0);
}
