// Softens the shadow map once, so that a lit pixel needs a single look at it.
precision highp float;

in vec2 vAt;

uniform sampler2D uCasters;

out vec4 colour;

const float STEP = 0.0075;

void main() {
  vec3 sum = vec3(0.0);
  for (float y = -2.0; y <= 2.0; y++) {
    for (float x = -2.0; x <= 2.0; x++) {
      sum += (3.0 - abs(x)) * (3.0 - abs(y)) / 81.0 * texture(uCasters, vAt * 0.5 + 0.5 + STEP * vec2(x, y)).rgb;
    }
  }
  // Eight bits of nearness would show as bands, so it is stored over two channels, for the cover as that is rounded.
  float cover = floor(sum.b * 255.0) / 255.0;
  float nearness = sum.r / max(sum.b, 1e-4) * cover;
  float coarse = floor(nearness * 255.0) / 255.0;
  colour = vec4(coarse, (nearness - coarse) * 16.0, cover, 1.0);
}
