import { expect, test } from 'vitest';
import { formatMoney, parsePrice, totalPrice } from '../../src/text/money.ts';

test.each([
  ['12.50', 12.5],
  ['12,5', 12.5],
  [' € 1.299,00 ', 1299],
  ['1,299', 1299],
  ['1 299,95 EUR', 1299.95],
  ['£.99', 0.99],
  ['249,50 kr', 249.5],
  ['１２', 12],
  ['۱۲٫۵۰', 12.5],
  ['١٬٢٩٩ ر.س', 1299],
  ['１，２００円', 1200],
  ['1 299 руб.', 1299],
  ['₹1,00,000', 100_000],
  ['0', 0],
])('"%s" is %d', (text, price) => expect(parsePrice(text)).toBe(price));

test.each([
  ['-3', 'cannot be negative'],
  ['', 'is a number'],
  ['0.125', 'at most two decimals'],
  ['1,2,3', 'is a number'],
  ['5万', 'is a number'],
  ['1e3', 'is a number'],
  ['2000000', 'at most 1,000,000'],
])('"%s" is refused', (text, cause) => expect(() => parsePrice(text)).toThrow(cause));

test('prices add up exactly', () =>
  expect(formatMoney(totalPrice([{ price: 0.1 }, { price: 0.2 }]), 'GBP')).toBe('£0.30'));

test('a price reads back as it is shown, in every currency', () => {
  for (const currency of Intl.supportedValuesOf('currency')) {
    expect(parsePrice(formatMoney(1299.5, currency)), currency).toBe(1299.5);
  }
});
