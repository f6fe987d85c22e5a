// Pictures that are painted by a function of the pixel, which gives red, green, blue and alpha.
import { zlibSync } from 'fflate';

export function pixels(width, height, paint) {
  const data = new Uint8ClampedArray(4 * width * height);
  for (let k = 0; k < width * height; k++) data.set(paint(k % width, Math.floor(k / width)), 4 * k);
  return { width, height, data };
}

function word(value) {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value >>> 0);
  return bytes;
}

function chunk(name, ...parts) {
  const named = Buffer.concat([Buffer.from(name), ...parts]);
  let crc = -1;
  for (const byte of named) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return Buffer.concat([word(named.length - 4), named, word(~crc)]);
}

export function png(width, height, paint) {
  const { data } = pixels(width, height, paint);
  const rows = Array.from({ length: height }, (_, y) => [0, ...data.subarray(4 * width * y, 4 * width * (y + 1))]);
  return Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    chunk('IHDR', word(width), word(height), Buffer.from([8, 6, 0, 0, 0])),
    chunk('IDAT', zlibSync(Uint8Array.from(rows.flat()))),
    chunk('IEND'),
  ]);
}
