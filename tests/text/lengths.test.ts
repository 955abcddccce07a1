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
