in vec3 aPosition;
in vec3 aNormal;
in vec2 aLattice;
in float aStrain;

uniform mat4 uProjection;

out vec3 vPoint;
out vec3 vNormal;
out vec2 vLattice;
out float vStrain;

void main() {
  vPoint = aPosition;
  vNormal = aNormal;
  vLattice = aLattice;
  vStrain = aStrain;
  gl_Position = uProjection * vec4(aPosition, 1.0);
}
