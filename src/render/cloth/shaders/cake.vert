in vec3 aPosition;
in vec3 aNormal;

uniform mat4 uProjection;

out vec3 vPoint;
out vec3 vNormal;

void main() {
  vPoint = aPosition;
  vNormal = aNormal;
  gl_Position = uProjection * vec4(aPosition, 1.0);
}
