// Drawn from the light, blended so that the greatest value stays: red is nearness to the light, and blue is cover.
precision highp float;

out vec4 colour;

void main() {
  colour = vec4(1.0 - gl_FragCoord.z, 0.0, 1.0, 1.0);
}
