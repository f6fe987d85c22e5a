// Covers the whole target, behind everything else.
in vec2 aPosition;

out vec2 vAt;

void main() {
  vAt = aPosition;
  gl_Position = vec4(aPosition, 0.9999, 1.0);
}
