import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { nfaGraph } from '../../../src/analysis/classroom/named-nfa.ts';
import { readNfaText, writeNfaText } from '../../../src/analysis/classroom/nfa-text.ts';
import { readJflap, readJflapFile } from '../../../src/files/graphs/read-jflap.ts';
import { writeJflap } from '../../../src/files/graphs/write-jflap.ts';
import { InputError } from '../../../src/text/input-error.ts';
import { runs } from '../../solver/arbitraries.ts';
import { faultPath } from '../../support/fixtures.ts';
import { nfas } from '../../support/nfas.ts';
import { range } from '../../support/random.ts';

/** Laid out as JFLAP 7.1 saves on Windows, with a character reference at the end of each line. */
const SAVED = `<?xml version="1.0" encoding="UTF-8" standalone="no"?><!--Created with JFLAP 7.1.--><structure>
	<type>fa</type>
	<automaton>
		<!--The list of states.-->
		<state id="0" name="début">
			<x>80.0</x>
			<y>90.0</y>
			<initial/>
		</state>
		<state id="7" name="m1">
			<x>240.0</x>
			<y>90.0</y>
			<final/>
		</state>
		<!--The list of transitions.-->
		<transition>
			<from>0</from>
			<to>7</to>
			<read>ab</read>
		</transition>
		<transition>
			<from>7</from>
			<to>0</to>
			<read/>
		</transition>
	</automaton>
</structure>`.replaceAll('\n', '&#13;\n');
const TYPED = 'start début\naccept m1\ndébut a m2\nm2 b m1\nm1 ε début';

const VERSION_8 = readFileSync(faultPath('version-8.jflap'), 'utf8');

const read = (...parts) => readJflapFile(new Blob(parts));

test.each([
  ['as JFLAP 7 saves it', SAVED],
  ['as JFLAP 4 does, with no automaton element', SAVED.replace(/<\/?automaton>/g, '')],
  ['with a byte-order mark and CRLF', `\uFEFF${SAVED.replaceAll('\n', '\r\n')}`],
  ['in UTF-16', Buffer.from(`\uFEFF${SAVED}`, 'utf16le')],
  ['in a Windows code page', Buffer.from(SAVED, 'latin1')],
])('a file is read %s', async (_, content) => {
  expect(await read(content)).toBe(TYPED);
});

test.each([
  ['with its editor’s layout', VERSION_8],
  ['without it', /<structure mode.*<\/structure>(?=\s*<state_point)/s.exec(VERSION_8)[0]],
])('a file of JFLAP 8 is read %s', async (_, content) => {
  expect(await read(content)).toBe('start p\naccept r\np a q\nq b q\nq ε r');
});

test('states whose names clash, or could not be typed, stay apart', async () => {
  for (const name of ['m1', 'two words', 'accept'])
    expect(await read(SAVED.replace('début', name))).toMatch(/^start q0\naccept (q\d)\nq0 a (\w+)\n\2 b \1\n\1 ε q0$/);
});

test.each([
  ['', 'empty'],
  ['{}', 'not XML'],
  ['<svg/>', 'not from JFLAP'],
  [SAVED.slice(0, 400), 'line'],
  [SAVED.replace('>fa<', '>pda<'), 'a pushdown automaton'],
  [SAVED.replace('<initial/>', ''), 'no initial states'],
  [SAVED.replace('<to>7', '<to>8'), 'to state "8"'],
  [SAVED.replace('id="7"', 'id="0"'), 'same id'],
  [SAVED.replace('>ab<', '>a,b<'), 'reads "a,b"'],
  [SAVED.replace('>ab<', '>[0-9]<'), 'reads "[0-9]"'],
  [VERSION_8.replace('"fsa"', '"pda"'), 'a pushdown automaton'],
  [VERSION_8.replace(/(?<="start_state">).*<\/state>/, ''), 'no initial states'],
  [VERSION_8.replace('<state><name>r</name><id>2</id></state>', ''), 'state "2", which is not in the file'],
  [SAVED.padEnd(2 ** 20 + 1), 'over 1 MB'],
])('bad file %# is refused by its cause', async (content, cause) => {
  await expect(read(content)).rejects.toThrow(cause);
});

test('text is read as people type it', () => {
  expect(readNfaText('\r\n Start:  p\r\nfinal p, q\r\n\r\np\ta , eps  q ')).toEqual({
    start: 'p',
    accepting: ['p', 'q'],
    transitions: ['a', null].map((symbol) => ({ from: 'p', symbol, to: 'q' })),
  });
});

test.each([
  ['p a q', 'Name the start state'],
  ['start p q', 'only one start'],
  ['start p\np a', 'Line 2, "p a"'],
  ['start p\np a q,r', 'Line 2'],
  [['start 0', ...range(70).map((at) => `${at} a 0`)].join('\n'), '70 states, and the limit is 60'],
  ['start p'.padEnd(30_000), '20,000 characters'],
])('bad text %# is refused by its cause', (text, cause) => {
  expect(() => readNfaText(text)).toThrow(cause);
});

test('any automaton reads back from both formats', () => {
  const law = (nfa) => {
    expect(readNfaText(writeNfaText(nfa))).toEqual(nfa);
    const back = readJflap(Buffer.from(writeJflap(nfaGraph('', nfa), null)));
    expect({ ...back, accepting: back.accepting.toSorted() }).toEqual({ ...nfa, accepting: nfa.accepting.toSorted() });
  };
  fc.assert(fc.property(nfas, law), runs(200));
});

test('damaged input is read or refused, and never crashes', async () => {
  const scraps = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.constantFrom('<', '&x;', ',', '\n', '__proto__', '<final/>'),
  );
  const damaged = (text) =>
    fc
      .array(fc.tuple(fc.nat(text.length), fc.nat(12), scraps), { minLength: 1, maxLength: 3 })
      .map((cuts) => cuts.reduce((all, [at, gone, scrap]) => all.slice(0, at) + scrap + all.slice(at + gone), text));
  const law = async (file, text) => {
    for (const attempt of [() => read(file), async () => text]) {
      const outcome = await attempt()
        .then(readNfaText)
        .catch((error) => error);
      expect(outcome instanceof InputError || typeof outcome.start === 'string').toBe(true);
    }
  };
  await fc.assert(fc.asyncProperty(fc.oneof(damaged(SAVED), damaged(VERSION_8)), damaged(TYPED), law), runs(500));
});
