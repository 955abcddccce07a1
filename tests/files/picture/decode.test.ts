import { crc32, deflateSync } from 'node:zlib';
import jpeg from 'jpeg-js';
import { expect, test } from 'vitest';
import { decodePicture } from '../../../src/files/picture/decode.ts';
import { InputError } from '../../../src/text/input-error.ts';
import { asJpeg, asPng } from '../../support/floor-picture.ts';
import { range, seeded } from '../../support/random.ts';

const hex = (text) => Buffer.from(text.replaceAll(' ', ''), 'hex');
const word = (value) => hex(value.toString(16).padStart(8, '0'));

function chunk(name, content) {
  const body = Buffer.concat([Buffer.from(name), content]);
  return Buffer.concat([word(content.length), body, word(crc32(body))]);
}

/** A PNG of one row, written by hand. */
const png = ({ width = 2, height = 1, depth = 8, kind, row = '', before = [] }) =>
  Buffer.concat([
    hex('89504e470d0a1a0a'),
    chunk('IHDR', Buffer.concat([word(width), word(height), Buffer.from([depth, kind, 0, 0, 0])])),
    ...before,
    chunk('IDAT', deflateSync(hex(`00${row}`))),
    chunk('IEND', hex('')),
  ]);

test.each([
  ['one bit', png({ depth: 1, kind: 0, row: '40' })],
  ['16 bits of grey', png({ depth: 16, kind: 0, row: '0000 ffff' })],
  ['16 bits of colour', png({ depth: 16, kind: 2, row: '000000000000 ffffffffffff' })],
  ['a palette', png({ depth: 4, kind: 3, row: '10', before: [chunk('PLTE', hex('ffffff 000000'))] })],
  ['transparent black paper', png({ kind: 6, row: '000000ff 00000000' })],
  [
    'a transparent entry',
    png({ kind: 3, row: '0100', before: [chunk('PLTE', hex('000000 000000')), chunk('tRNS', hex('00'))] }),
  ],
  ['bytes after its end', Buffer.concat([png({ kind: 0, row: '00ff' }), Buffer.from('\r\nSaved by a phone')])],
])('a PNG with %s reads as black, then white', (_name, bytes) => {
  expect([...decodePicture(bytes, 'image/png').grey.data]).toEqual([0, 255]);
});

/** White, with a black square in the top left corner. */
function marked(width, height, side = 8) {
  const data = new Uint8Array(4 * width * height).fill(255);
  for (const y of range(side)) for (const x of range(side)) data.fill(0, 4 * (y * width + x), 4 * (y * width + x) + 3);
  return { width, height, data };
}

function darkCorners({ width, height, data }) {
  const channels = data.length / (width * height);
  const corners = {
    'top left': 0,
    'top right': width - 1,
    'bottom left': (height - 1) * width,
    'bottom right': height * width - 1,
  };
  return Object.keys(corners).filter((name) => data[channels * corners[name]] < 128);
}

test.each([
  [1, 32, 'top left'],
  [2, 32, 'top right'],
  [3, 32, 'bottom right'],
  [4, 32, 'bottom left'],
  [5, 16, 'top left'],
  [6, 16, 'top right'],
  [7, 16, 'bottom right'],
  [8, 16, 'bottom left'],
])('a photo with Exif orientation %i is searched and kept as it is seen', (orientation, width, corner) => {
  const plain = asJpeg(marked(32, 16));
  const big = `4d4d002a 00000008 0001 0112 0003 00000001 000${orientation}0000 00000000`;
  const little = `49492a00 08000000 0100 1201 0300 01000000 0${orientation}000000 00000000`;
  for (const exif of [big, little]) {
    const bytes = Buffer.concat([plain.subarray(0, 2), hex(`ffe10022 457869660000 ${exif}`), plain.subarray(2)]);
    const { grey, image } = decodePicture(bytes, 'image/jpeg');
    for (const seen of [grey, jpeg.decode(image.bytes)])
      expect([seen.width, darkCorners(seen)]).toEqual([width, [corner]]);
  }
});

test('a large picture is cut down, and a vast one is refused before it is unpacked', () => {
  const { grey, image } = decodePicture(asPng(marked(6000, 90, 30)), 'image/png');
  for (const seen of [grey, jpeg.decode(image.bytes)])
    expect([seen.width, seen.height, darkCorners(seen)]).toEqual([2000, 30, ['top left']]);
  expect(() => decodePicture(png({ width: 90_000, height: 90_000, kind: 0 }), 'image/png')).toThrow(
    '90000 by 90000 pixels',
  );
});

test.each([
  ['image/png', asPng(marked(32, 16))],
  ['image/jpeg', asJpeg(marked(32, 16))],
])('an %s that is cut short is refused, and one with a changed byte never crashes', (type, whole) => {
  for (const length of [9, 20, whole.length >> 1])
    expect(() => decodePicture(whole.subarray(0, length), type)).toThrow('damaged or cut short');
  const { below } = seeded(1);
  for (const _try of range(200)) {
    const bytes = Uint8Array.from(whole);
    bytes[below(bytes.length)] = below(256);
    try {
      decodePicture(bytes, type);
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
    }
  }
});
