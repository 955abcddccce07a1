import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { unpackSheet } from '../../src/files/exercises/sheet-file.ts';
import {
  InputError,
  mark,
  read,
  readSheet,
  solveSheet,
  writeHandIn,
  writeMarks,
  writeSheet,
} from '../../src/library/index.ts';
import { runs } from '../solver/arbitraries.ts';
import { released } from '../support/fixtures.ts';
import { zipOf } from '../support/sweet-home.ts';

const [SHEET, HAND_IN] = [released('sheet-1.json'), released('hand-in-1.json')];
const whole = await readSheet(SHEET);
/** Its first six questions, which are the same for everyone. */
const fixed = { ...whole, questions: whole.questions.slice(0, 6) };

function edited(text, edit) {
  const file = JSON.parse(text);
  edit(file);
  return JSON.stringify(file);
}

const handIn = (student, edit = (_file) => {}) =>
  edited(HAND_IN, (file) => edit(Object.assign(file, { student, answers: file.answers.slice(0, 6) })));

const marked = async (sheet, ...contents) =>
  (
    await mark(
      sheet,
      contents.map((content, at) => ({ name: `file ${at}`, content })),
    )
  ).handIns;

test('what version 1 stored still gets full marks, in every kind and every variant', async () => {
  expect(await unpackSheet(released('sheet-link-1.txt'))).toEqual(whole);
  expect(await readSheet(writeSheet(whole))).toEqual(whole);
  expect(await marked(whole, HAND_IN)).toMatchObject([
    { student: 'Zoë Müller', status: 'marked', total: 22.5, notes: [] },
  ]);
});

test('a sheet’s own solutions get full marks, and are no use under another name', async () => {
  const answers = (await solveSheet(whole, 'Ann')).map(({ answer }) => answer);
  const [ann, bob] = await marked(
    whole,
    ...['Ann', 'Bob'].map((student) => writeHandIn({ sheet: { id: whole.id, title: '' }, student, answers })),
  );
  expect([ann.total, bob.total]).toEqual([22.5, 7.5]);
  expect(bob.notes).toEqual([expect.stringMatching(/^Not marked: Q7, .* and Q21\. .*another name/)]);
});

test('marks come from the answers, never from the file', async () => {
  const [row] = await marked(
    fixed,
    handIn('Ann', (file) => {
      file.total = 100;
      Object.assign(file.answers[2], { sensors: [], points: 2.5, outcome: 'right' });
      file.answers.pop();
    }),
  );
  expect(row.marks.map(({ outcome }) => outcome)).toEqual(['right', 'right', 'wrong', 'right', 'right', 'blank']);
  expect([row.total, row.notes.join()]).toEqual([4, expect.stringContaining('"total" is unknown, and was ignored')]);
});

test('a teacher may reorder, reweigh and reword, but an answer to a changed question is not marked', async () => {
  const [walk, confuse, ...rest] = fixed.questions;
  const questions = [{ ...confuse, sensors: ['pool'] }, ...rest.slice(0, -1), { ...walk, points: 10, note: 'Hurry' }];
  const [row] = await marked({ ...fixed, title: 'Week 4', questions }, handIn('Ann'));
  expect(row.marks.map(({ points }) => points)).toEqual([null, 2.5, 1, 1, 10]);
  expect(row.notes).toEqual([
    expect.stringContaining('Not marked: Q1.'),
    'It answers 1 question that the sheet does not have.',
  ]);
});

test('broken files, duplicates, second tries and other sheets are named, and stop nothing', async () => {
  const rows = await marked(
    fixed,
    HAND_IN.slice(0, 200),
    handIn('Bob'),
    handIn(' BOB '),
    handIn('bob', (file) => Object.assign(file, { answers: [], savedAt: '2026-03-02T10:00:00Z' })),
    handIn('Cy', (file) => Object.assign(file.sheet, { id: 'other', title: 'Week 2' })),
    handIn('Di', (file) => Object.assign(file, { version: 2 })),
    SHEET,
    'PK\x03\x04',
    ' '.repeat(3e6),
    handIn(' '),
    handIn('Ann'),
  );
  expect(rows.map(({ file, status, total, notes }) => [file, status, total, ...notes].join(' '))).toEqual([
    'file 10 marked 7.5',
    'file 3 marked 0 The same name is on "file 1", which has other answers, and says that it was saved earlier.',
    'file 1 marked 7.5 The same name is on "file 3", which has other answers, and says that it was saved later.',
    'file 2 duplicate  It is a duplicate of "file 1".',
    'file 4 other-sheet  It is for another sheet, called "Week 2".',
    ...[
      'cut short',
      'needs a newer Discreet',
      'an exercise sheet, not a hand-in',
      'zip archive cannot be unpacked',
      'limit is 2 MB',
      '"student" must not be empty',
    ].map((cause) => expect.stringContaining(cause)),
  ]);
});

const summaryOf = (rows) => rows.map(({ file, total, notes }) => [file, total ?? notes[0]]);

test('a zip is marked as a course’s site packs it, with a row for each file that is no hand-in', async () => {
  const zip = await zipOf({
    'Zoë_17_assignsubmission_file/work.json': handIn('Zoë'),
    'bob_18/work.zip': await zipOf({ 'work.json': handIn('Bob'), '__MACOSX/._work.json': 'fork' }),
    'cy_19/.NET, Week 3.hand-in.json': handIn('.NET'),
    'di_20/work.docx': await zipOf({ '[Content_Types].xml': '<Types/>', 'word/document.xml': '<w/>' }),
    'ed_21/work.json': HAND_IN.slice(0, 200),
    'flo_22/work.json': ' '.repeat(3e6),
    'gil_23/work.zip': await zipOf({ 'again.zip': await zipOf({ 'work.json': handIn('Gil') }) }),
    '.DS_Store': '',
  });
  expect(summaryOf(await marked(fixed, zip, handIn('Ann')))).toEqual([
    ['file 0/cy_19/.NET, Week 3.hand-in.json', 7.5],
    ['file 1', 7.5],
    ['file 0/bob_18/work.zip/work.json', 7.5],
    ['file 0/Zoë_17_assignsubmission_file/work.json', 7.5],
    ['file 0/di_20/work.docx', expect.stringContaining('an office document')],
    ['file 0/ed_21/work.json', expect.stringContaining('cut short')],
    ['file 0/flo_22/work.json', expect.stringContaining('limit is 2 MB')],
    ['file 0/gil_23/work.zip/again.zip', expect.stringContaining('a zip archive')],
  ]);
});

test('a note names another file in full, however long its path', async () => {
  const folder = 'Automata and formal languages, week 3/Zoë Müller_1234567_assignsubmission_file';
  const zip = await zipOf({ [`${folder}/a.json`]: handIn('Zoë'), [`${folder}/b.json`]: handIn('Zoë') });
  expect((await marked(fixed, zip))[1].notes).toEqual([expect.stringContaining('_file/a.json')]);
});

test('a zip that is cut, locked, empty or too large when unpacked says so', async () => {
  const one = { 'ann.json': handIn('Ann') };
  const blanks = Object.fromEntries(Array.from({ length: 51 }, (_, at) => [at, `%PDF${' '.repeat(2 ** 21 - 4)}`]));
  const zips = [
    (await zipOf(one)).slice(0, 300),
    await zipOf(one, { password: 'secret', zipCrypto: true }),
    await zipOf({ '.DS_Store': '' }),
    await zipOf(blanks, { level: 0 }),
  ];
  const notes = (await marked(fixed, ...zips)).flatMap((row) => row.notes);
  expect([...new Set(notes)]).toEqual(
    ['cut short', 'password', 'holds no files', 'a PDF', 'over 100 MB'].map((cause) => expect.stringContaining(cause)),
  );
});

test('names stay text in a spreadsheet', async () => {
  const odd = ['=1+1', '@SUM(A1)', '+44', '007', '1-2', 'TRUE', 'May 5', '1E5'];
  const plain = ['Lee, "Ann"', 'May Lee', 'שרה', 'a\nb', 'Student 7', 's1234', '1234 Ann'];
  const book = await mark(
    fixed,
    [...odd, ...plain].map((name) => ({ name: 'f', content: handIn(name) })),
  );
  const { data } = Papa.parse(writeMarks(book).trim(), { header: true });
  expect(data.map((row) => row.Student).sort()).toEqual([...odd.map((name) => `'${name}`), ...plain].sort());
  expect(data.map((row) => [row.Q3, row.Total, row['Out of']].join())).toEqual(Array(15).fill('2.5,7.5,7.5'));
});

test.each([
  [(file) => Object.assign(file, { version: 2 }), 'needs a newer Discreet'],
  [(file) => Object.assign(file, { format: 'discreet-plan' }), 'a plan, not an exercise sheet'],
  [(file) => Object.assign(file.questions[1], { id: 'q1' }), 'question id "q1" is used twice'],
  [(file) => Object.assign(file.questions[0], { subject: 'flat' }), 'subject "flat", which does not exist'],
  [(file) => Object.assign(file.questions[0], { points: -1 }), '"points" of "q1" in "questions" must not be negative'],
  [(file) => Object.assign(file.subjects[0].file, { start: 'attic' }), 'subject "myra" cannot be read'],
  [(file) => Object.assign(file.questions[1], { a: 'lunch' }), 'Question 2 cannot be set. There is no routine "lunch"'],
  [(file) => Object.assign(file, { questions: Array(51).fill(file.questions[0]) }), 'the limit is 50'],
])('bad sheet %# is refused by its cause', async (edit, cause) => {
  await expect(readSheet(edited(SHEET, edit)).then((sheet) => mark(sheet, []))).rejects.toThrow(cause);
});

test('a sheet opened as a plan says where it belongs', () => {
  expect(() => read(SHEET)).toThrow('Open it in Classroom');
});

test('a sheet or a hand-in with any value replaced is marked or refused, and never crashes', async () => {
  const pathsIn = (value) =>
    typeof value === 'object' && value
      ? Object.keys(value)
          .filter((key) => key !== 'file')
          .flatMap((key) => [[key], ...pathsIn(value[key]).map((path) => [key, ...path])])
      : [];
  const scraps = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.constantFrom('__proto__', 'dinner', 'pool', [], [[]], ['pool']),
  );
  const damaged = (text) =>
    fc.tuple(fc.constantFrom(...pathsIn(JSON.parse(text))), scraps).map(([path, scrap]) =>
      edited(text, (file) =>
        Object.assign(
          path.slice(0, -1).reduce((part, key) => part[key], file),
          { [path.at(-1)]: scrap },
        ),
      ),
    );
  const law = async (sheet, given) => {
    expect(await marked(fixed, given)).toHaveLength(1);
    const outcome = await readSheet(sheet)
      .then((it) => marked(it, handIn('Ann')))
      .catch((error) => error);
    expect(outcome instanceof InputError || outcome.length === 1, `${outcome}`).toBe(true);
  };
  await fc.assert(fc.asyncProperty(damaged(writeSheet(fixed)), damaged(handIn('Ann')), law), runs(150));
});
