import { expect, test } from 'vitest';
import { decodeText } from '../../src/files/text.ts';

const TEXT = '{"name": "Küche – 台所 🛁"}';
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16 LE', utf16(TEXT)],
  ['UTF-16 LE with a mark', utf16(`\ufeff${TEXT}`)],
  ['UTF-16 BE', utf16(TEXT).swap16()],
  ['UTF-16 BE with a mark', utf16(`\ufeff${TEXT}`).swap16()],
])('reads %s', (_, bytes) => expect(decodeText(bytes)).toBe(TEXT));

test('reads Windows-1252', () => {
  expect(decodeText(Buffer.from('K\xfcche \x96 \x805 \x93\x9f\x94', 'latin1'))).toBe('Küche – €5 “Ÿ”');
});

test.each([
  ['Windows-1251', '{"name": "\xca\xf3\xf5\xed\xff"}'],
  ['UTF-8 with a stray byte', '{"name": "K\xc3\xbcche Caf\xe9"}'],
])('refuses %s, whose names would be garbled', (_, bytes) => {
  expect(() => decodeText(Buffer.from(bytes, 'latin1'))).toThrow('Save it again as UTF-8.');
});
