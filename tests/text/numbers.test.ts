import { expect, test } from 'vitest';
import { parseCount, parseDegrees, plainDigits } from '../../src/text/numbers.ts';

test('the digits of every numbering system are read', () => {
  for (const numberingSystem of Intl.supportedValuesOf('numberingSystem')) {
    const written = new Intl.NumberFormat('en', { numberingSystem, useGrouping: false }).format(1234567890);
    if (/^\p{Nd}+$/u.test(written)) expect(plainDigits(written), numberingSystem).toBe('1234567890');
  }
});

test('counts', () => {
  expect(['۱۲', '１２', '\u200f١٢', '1,200', '1 200'].map((text) => parseCount(text, 5000))).toEqual([
    12, 12, 12, 1200, 1200,
  ]);
  for (const text of ['', '1.5', '1,20', '-1', '5001']) expect(() => parseCount(text, 5000)).toThrow('whole number');
});

test('angles', () => {
  expect(['٢٫٥°', 'ー２。５度', '−2,5º', '90 degrees'].map(parseDegrees)).toEqual([2.5, -2.5, -2.5, 90]);
  for (const text of ['', '°', '0x10', '1e2', '361']) expect(() => parseDegrees(text)).toThrow('an angle');
});
