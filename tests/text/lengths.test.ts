import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatArea, formatLength, parseLength, parseSize } from '../../src/text/lengths.ts';

test.each([
  ['3,5 m', 3.5],
  ['350cm', 3.5],
  ['3.5', 3.5],
  [' 3500 MM ', 3.5],
  ['3,500 mm', 3.5],
  ['3m50', 3.5],
  ['3 m 50 cm', 3.5],
  ['3.5 metres', 3.5],
  ['３．５ｍ', 3.5],
  [',5', 0.5],
  ['-2 m', -2],
  ['−2 m', -2],
  [`11' 6"`, 3.5052],
  [`11'6`, 3.5052],
  [`11'-6"`, 3.5052],
  ['11′ 6″', 3.5052],
  ['11’ 6”', 3.5052],
  [`11' 6''`, 3.5052],
  ['11 ft 6 in', 3.5052],
  ['11 feet, 6 inches', 3.5052],
  ['11.5ft', 3.5052],
  ['138"', 3.5052],
  [`6 1/2"`, 0.1651],
  ['6½″', 0.1651],
  ['1/2"', 0.0127],
  [`1' 1/2"`, 0.3175],
])('%s is %d metres', (text, metres) => {
  expect(parseLength(text, 'metric')).toBe(metres);
});

test('a bare number is in the units of the plan', () => {
  expect(parseLength('10', 'imperial')).toBe(3.048);
});

test.each(['', 'wide', '3 parsecs', '3 4', '1.2.3', '3,5,1', `6" 11'`, '1/0', '3 m m', '-', '1e3', '3m5.5.5'])(
  '“%s” is refused',
  (text) => {
    expect(() => parseLength(text, 'metric')).toThrow('try 3.5 m or 350 cm');
  },
);

test('a size takes a unit at its end for both numbers', () => {
  expect(parseSize('400 x 350 cm', 'metric')).toEqual([4, 3.5]);
  expect(parseSize(`10' by 11' 6"`, 'metric')).toEqual([3.048, 3.5052]);
  expect(parseSize('4×3,5', 'metric')).toEqual([4, 3.5]);
  expect(() => parseSize('4', 'metric')).toThrow('a width and a depth');
});

test.each([
  ['1,200 x 900 cm', 12, 9],
  ['3.600 x 2 700 mm', 3.6, 2.7],
  ['1.200,5 x 1,200.5 cm', 12.005, 12.005],
  ['3,600 x 2,700', 3.6, 2.7],
  ['4 х 3', 4, 3],
  ['３．５ｘ４', 3.5, 4],
  ['۴ x ۳', 4, 3],
  ['3,5 м x 4 м', 3.5, 4],
  ['350 на 400 см.', 3.5, 4],
  ['3 метра 50 см х 5 метров', 3.5, 5],
  ['\u200f٣٫٥ في ٤ متر', 3.5, 4],
  ['350 x 400 ס״מ', 3.5, 4],
  ['४ x ३ मीटर', 4, 3],
  ['350×400センチ', 3.5, 4],
  ['3.5米×400厘米', 3.5, 4],
  ['10 x 12 pies', 3.048, 3.6576],
  ['4mx3', 4, 3],
  ['120 x 80 m', 120, 80],
])('the size %s is %d by %d metres', (text, ...size) => {
  expect(parseSize(text, 'metric')).toEqual(size);
});

function readingsOf(parse) {
  try {
    return parse();
  } catch (error) {
    return error.readings;
  }
}

test.each([
  ['3600 x 2700', 'metric', ['3600 mm × 2700 mm', '3600 cm × 2700 cm'], [3.6, 2.7]],
  ['90 x 180', 'metric', ['90 cm × 180 cm', '90 m × 180 m'], [0.9, 1.8]],
  ['4 m x 150', 'metric', ['4 m × 150 cm', '4 m × 150 m'], [4, 1.5]],
  ['40 cm x 30', 'metric', ['40 cm × 30 cm', '40 cm × 30 m'], [0.4, 0.3]],
  ['180 x 144', 'imperial', ['180 in × 144 in', '180 ft × 144 ft'], [4.572, 3.6576]],
])('the unit of %s is asked for', (text, units, readings, first) => {
  expect(readingsOf(() => parseSize(text, units))).toEqual(readings);
  expect(readings.map((reading) => parseSize(reading, units))[0]).toEqual(first);
});

test('what is too long without a unit depends on the field', () => {
  expect(parseLength('32', 'imperial')).toBe(9.7536);
  expect(readingsOf(() => parseLength('32', 'imperial', 6))).toEqual(['32 in', '32 ft']);
});

test('lengths and areas are written as people say them', () => {
  expect([3.5, 3.5052, 0.1651, 3.6575].map((metres) => formatLength(metres, 'imperial'))).toEqual([
    '11′ 5¾″',
    '11′ 6″',
    '6½″',
    '12′',
  ]);
  expect([formatArea(12.04, 'metric'), formatArea(12, 'imperial')]).toEqual(['12 m²', '129 sq ft']);
});

test('a length that is shown reads back to within its rounding', () => {
  fc.assert(
    fc.property(
      fc.double({ min: -99, max: 99, noNaN: true }),
      fc.constantFrom('metric', 'imperial'),
      (metres, units) => {
        expect(Math.abs(parseLength(formatLength(metres, units), units) - metres)).toBeLessThan(0.0051);
      },
    ),
    { seed: 1 },
  );
});
