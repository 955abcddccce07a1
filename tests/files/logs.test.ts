import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LIMITS } from '../../src/files/limits.ts';
import { readLog } from '../../src/files/logs/read-log.ts';
import { Pacer } from '../../src/solver/pacer.ts';
import { withoutIsolates } from '../../src/text/direction.ts';
import { InputError } from '../../src/text/input-error.ts';

const read = (content, options = {}) => readLog(new Blob([content]), { timeZone: 'UTC', ...options });
const told = ({ rows }) => rows.map(({ time, sensor, state }) => `${new Date(time).toISOString()} ${sensor} ${state}`);
const refusal = (content, options) =>
  read(content, options).then(
    () => 'It was taken.',
    (error) => (error instanceof InputError ? withoutIsolates(error.message) : Promise.reject(error)),
  );

const [ON, OFF] = ['2026-03-14T19:02:03.000Z', '2026-03-14T19:02:40.000Z'];

describe('every form gives the same rows', () => {
  const history = [
    { entity_id: 'M08', state: 'on', last_changed: ON },
    { state: 'off', last_changed: OFF },
  ];
  test.each(
    Object.entries({
      'Home Assistant’s CSV': `entity_id,state,last_changed,unit\nM08,on,${ON},x\nM08,off,${OFF}\n`,
      'its minimal JSON': JSON.stringify([history]),
      CASAS: '2026-03-14 19:02:03.0002 Hall M08 ON Sleep\n2026-03-14 19:02:40 Hall M08 OFF Sleep',
      'older CASAS': '2026-03-14\t19:02:03  M08 ON Meal begin\n2026-03-14 19:02:40 M08\tOFF',
      'CASAS with commas': '2026-03-14,19:02:03,M08,OPEN,Meal="begin"\n2026-03-14,19:02:40,M08,CLOSE',
      'CASAS with two places': '2026-03-14 19:02:03 M08 Hall Mat ON x\n2026-03-14 19:02:40 M08 Hall Mat OFF x',
      'a German spreadsheet':
        'sep=;\r\nZustand;Gerät;Datum;Zeit\r\n1;M08;14.03.2026;19:02:03\r\n0;m08;14.03.2026;19:02:40',
      'a titled one, newest first': `Mum's log\n,,\nNo,When,Device,Status\n2,${OFF},M08,Clear\n\n1,${ON},M08,Detected`,
      'a date as a day count': 'Date,Time,Sensor,State\n46095,19:02:03,M08,on\n46095,19:02:40,M08,off',
      'old line ends': `time|sensor|value\r${ON}|M08|true\rtime|sensor|value\r${OFF}|M08|false`,
      'UTF-16': Buffer.from(`\uFEFFtime\tsensor\tstate\n${ON}\tM08\ton\n${OFF}\tM08\toff`, 'utf16le'),
    }),
  )('%s', async (_, content) => {
    const log = await read(content);
    expect([told(log), log.warnings]).toEqual([[`${ON} M08 on`, `${OFF} M08 off`], []]);
  });
});

test.each([
  '2026-03-14 20:02:03',
  '2026/3/14 20:02:03,000',
  '2026-03-14T14:32:03-04:30',
  '2026-03-14 19:02:03 UTC',
  '14/03/2026 20:02:03',
  '3/14/26 8:02:03 PM',
  '14-Mar-26 20.02.03',
  'Saturday, March 14th, 2026 at 8:02:03 p.m.',
  '14. März 2026 20:02:03',
  'Sat Mar 14 2026 20:02:03 GMT+0100 (Central European Time)',
  'Sat Mar 14 20:02:03 2026',
  '2026年3月14日 20:02:03',
  '1773514923',
  '1773514923000',
  '46095.8347569444',
])('%s is read, in the plan’s zone if it gives none', async (time) => {
  expect(told(await read(`time;sensor;state\n${time};a;on`, { timeZone: 'Europe/Berlin' }))).toEqual([`${ON} a on`]);
});

test('a heading may give the zone', async () => {
  const log = await read('Time (UTC),Sensor,State\n2026-03-14 19:02:03,a,on', { timeZone: 'Asia/Tokyo' });
  expect(told(log)).toEqual([`${ON} a on`]);
});

describe('dates that could go either way', () => {
  const log = (...dates) => dates.map((date) => `${date} 10:00:01,a,on`).join('\n');

  test('are asked about', async () => {
    expect(await refusal(log('01/02/2026'))).toBe('Is "01/02/2026" in the log 1 February 2026 or 2 January 2026?');
    expect(await refusal(log('26/03/01', '26/03/02'))).toMatch(/26 March 2001 or 1 March 2026\?/);
    expect(told(await read(log('01/02/2026'), { dates: 'month-first' }))[0]).toMatch(/^2026-01-02/);
  });

  test('are settled by any other row, unless rows disagree', async () => {
    expect(told(await read(log('01/02/2026', '13/02/2026')))[0]).toMatch(/^2026-02-01/);
    expect(await refusal(log('13/02/2026', '02/14/2026'))).toMatch(/one order: see "02\/14\/2026" and "13\/02\/2026"/);
  });
});

describe('the hour that daylight saving repeats', () => {
  const lines = [
    '00:50:01 a ON',
    '01:10:01 a OFF',
    '01:50:01 b ON',
    '01:20:01 b OFF',
    '01:55:01 a ON',
    '02:05:01 a OFF',
  ];
  const night = (some) => read(some.map((line) => `2026-10-25 ${line}`).join('\n'), { timeZone: 'Europe/London' });

  test.each([[lines], [lines.toReversed()]])('is told by the order of the rows', async (some) => {
    const log = await night(some);
    expect(told(log).map((row) => row.slice(11, 16))).toEqual(['23:50', '00:10', '00:50', '01:20', '01:55', '02:05']);
    expect(log.warnings).toEqual([]);
  });

  test('is warned of where the order does not tell', async () => {
    expect((await night(lines.slice(0, 3))).warnings).toEqual([expect.stringMatching(/2 rows .* daylight saving/)]);
  });
});

test('skipped rows are counted by their cause, and a later reading still ends the log', async () => {
  const log = await read(
    `entity_id,state,last_changed\na,on,${ON}\na,on,${ON}\na,off,2026-02-30T10:00:00Z\n,off,${ON}\nt,21.5,${ON}\nt,22,${OFF}`,
  );
  expect(log.span).toEqual([ON, OFF].map(Date.parse));
  expect(log.warnings.map(withoutIsolates)).toEqual([
    'Skipped 1 row with no date and time that can be read, such as "2026-02-30T10:00:00Z".',
    'Skipped 1 row with no sensor’s name.',
    'Skipped 2 rows with a state that is neither on nor off, such as "21.5".',
    'Skipped 1 row with the same content as another.',
  ]);
});

test.each([
  ['', /empty/],
  ['entity_id,state,last_changed\n', /no rows/],
  ['PK\x03\x04', /zip archive, not a log/],
  ['{"format":"discreet-plan"}', /Discreet file, not a log/],
  ['[[{"entity_id":"a"', /cut short/],
  ['```json\n[[{"entity_id":"a"}]]\n```', /code fence/],
  ['entity_id,state\na,on', /holds a date with a time/],
  ['04:01:02,a,on', /holds a date with a time/],
  ['10:00:01,a,on', /holds a date with a time/],
  [`${ON},a,warm`, /holds a state/],
  [`time,kitchen,hall\n${ON},on,off`, /holds a sensor’s name/],
  [`${ON},a,on\n${OFF},"a,off\n${OFF},b,on`, /quotation mark on line 2/],
  [`${ON},a,on\n2099-01-01T00:00:00Z,a,off`, /from 2026 to 2099, and the limit is 10 years/],
])('%j is refused by its cause', async (content, message) => {
  expect(await refusal(content)).toMatch(message);
});

test('a log past the limit is refused before any row is read', async () => {
  expect(await refusal('x\n'.repeat(LIMITS.logRows + 2))).toMatch(/more than 2,000,000 rows/);
});

test('a long log loses no row between batches, reports progress, and can be cancelled', async () => {
  const text = Array.from({ length: 19_000 }, (_, at) => `${1773514923 + at},a,${at % 2},"one\ntwo"`).join('\n');
  const shares = [];
  const log = await read(text, { onProgress: (share) => shares.push(share) });
  expect([log.rows.length, log.warnings, shares.length > 1, shares.at(-1)]).toEqual([19_000, [], true, 1]);
  await expect(read(text, { pacer: new Pacer(AbortSignal.abort()) })).rejects.toThrow(/abort/);
});

test.each(['utf8', 'latin1', 'utf16le'])('a long log in %s loses no letter between batches', async (encoding) => {
  const text = Array.from({ length: 30_000 }, (_, at) => `${1773514923 + at},Küchentür,${at % 2}\r\n`).join('');
  const { rows, entities, warnings } = await read(Buffer.from(text, encoding));
  expect([rows.length, entities, warnings]).toEqual([30_000, ['Küchentür'], []]);
});

describe('fuzzed', () => {
  const SEEDED = { seed: 14, numRuns: 150 };
  const row = fc.record({
    time: fc.integer({ min: 0, max: 3e6 }).map((seconds) => Date.UTC(2026, 2, 13) + 1000 * seconds),
    sensor: fc.constantFrom('binary_sensor.hall', 'Küche, Tür', 'M "7"'),
    state: fc.constantFrom('on', 'off', 'unknown'),
  });
  const shown = (locale) => (time) => new Date(time).toLocaleString(locale, { timeZone: 'America/New_York' });
  const spelling = fc.record({
    separator: fc.constantFrom(',', ';', '\t', '|'),
    end: fc.constantFrom('\n', '\r\n', '\r', '\n\n'),
    title: fc.constantFrom('', 'Sensor log, by date\n\n'),
    columns: fc.shuffledSubarray([0, 1, 2], { minLength: 3 }),
    headings: fc.constantFrom(['last_changed', 'entity_id', 'state'], ['DATE/TIME', 'Device', 'Value'], null),
    words: fc.constantFrom(['on', 'off'], ['OPEN', 'Closed'], ['1', '0'], ['Detected', 'clear']),
    clock: fc.constantFrom((time) => new Date(time).toISOString(), shown('sv'), shown('de'), shown('en-US'), String),
    encoding: fc.constantFrom('utf8', 'latin1', 'utf16le'),
  });

  function written(rows, { separator, end, title, columns, headings, words, clock, encoding }) {
    const wordFor = { on: words[0], off: words[1], unknown: 'Unavailable' };
    const table = rows.map(({ time, sensor, state }) => [clock(time), sensor, wordFor[state]]);
    const cell = (text) => (text.includes(separator) || text.includes('"') ? `"${text.replaceAll('"', '""')}"` : text);
    const lines = [...(headings ? [headings] : []), ...table].map((all) =>
      columns.map((at) => cell(all[at])).join(separator),
    );
    return Buffer.from(title + lines.join(end), encoding);
  }
  const FIRST = { time: Date.UTC(2026, 2, 12, 23, 59, 59) + 864e5 * 40, sensor: 'binary_sensor.hall', state: 'on' };
  const rows = fc.uniqueArray(row, { selector: ({ time }) => time, maxLength: 12 }).map((some) => [FIRST, ...some]);

  test('however a log is saved, shuffled and repeated, its rows come back', () =>
    fc.assert(
      fc.asyncProperty(rows, spelling, async (some, how) => {
        const log = await read(written([...some, ...some.slice(0, 2)], how), { timeZone: 'America/New_York' });
        expect(log.rows).toEqual(some.toSorted((a, b) => a.time - b.time));
      }),
      SEEDED,
    ));

  test('a damaged log gives rows in order, or a refusal', () =>
    fc.assert(
      fc.asyncProperty(
        rows,
        spelling,
        fc.boolean(),
        fc.array(fc.tuple(fc.nat(), fc.nat(255))),
        async (some, how, isJson, hits) => {
          const states = some.map(({ time, sensor, state }) => ({
            entity_id: sensor,
            state,
            last_changed: new Date(time),
          }));
          const bytes = isJson ? Buffer.from(JSON.stringify([states])) : written(some, how);
          for (const [at, byte] of hits) bytes[at % bytes.length] = byte;
          const log = await read(bytes, { timeZone: 'Europe/London' }).catch((error) => error);
          if (log instanceof Error) expect(log).toBeInstanceOf(InputError);
          else expect(log.rows.every(({ time }, at) => time >= (log.rows[at - 1]?.time ?? 0))).toBe(true);
        },
      ),
      SEEDED,
    ));
});
