import { crc32, deflateSync } from 'node:zlib';

const SIDE = 160;
const SIGNATURE = Buffer.from([137, 80, 78, 71, 13, 10, 26, 10]);

function word(value) {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}

function chunk(type, ...data) {
  const content = Buffer.concat([Buffer.from(type), ...data]);
  return Buffer.concat([word(content.length - type.length), content, word(crc32(content))]);
}

/** A PNG of a colour gradient, with 8 bits for each of red, green and blue. Each line starts with its filter, 0. */
function gradient(tint) {
  const places = [...Array(SIDE).keys()];
  const pixels = places.flatMap((y) => [0, ...places.flatMap((x) => [tint + y, 255 - x, 2 * tint + x])]);
  return Buffer.concat([
    SIGNATURE,
    chunk('IHDR', word(SIDE), word(SIDE), Buffer.from([8, 2, 0, 0, 0])),
    chunk('IDAT', deflateSync(Buffer.from(pixels))),
    chunk('IEND'),
  ]);
}

const PICTURES = Array.from({ length: 12 }, (_, n) => gradient(20 * n));

/** Every tile has an address of its own, so each is a request and a decode though the pictures repeat. */
export const pictureAt = (path) => PICTURES[crc32(path) % PICTURES.length];
