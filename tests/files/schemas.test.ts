import { readdirSync, readFileSync } from 'node:fs';
import Ajv from 'ajv/dist/2020.js';
import { expect, test } from 'vitest';
import { toJSONSchema } from 'zod/mini';
import { handInSchema } from '../../src/files/exercises/hand-in-file.ts';
import { sheetSchema } from '../../src/files/exercises/sheet-file.ts';
import { planSchema } from '../../src/files/plan-schema.ts';
import { problemSchema } from '../../src/files/problem-file.ts';

const jsonAt = (path) => JSON.parse(readFileSync(new URL(path, import.meta.url), 'utf8'));
const filesIn = (folder) => readdirSync(new URL(folder, import.meta.url)).map((name) => jsonAt(folder + name));

const misusingASensor = (file) => ({ sensors: [{ ...file.sensors[0], use: 'sometimes' }] });

test.each([
  [
    'plan',
    planSchema,
    [...filesIn('../../public/examples/'), jsonAt('../fixtures/released/plan-1.json')],
    misusingASensor,
  ],
  ['problem', problemSchema, filesIn('../fixtures/problems/'), misusingASensor],
  [
    'sheet',
    sheetSchema,
    [jsonAt('../fixtures/released/sheet-1.json')],
    () => ({ questions: [{ id: 'q', kind: 'essay' }] }),
  ],
  ['hand-in', handInSchema, [jsonAt('../fixtures/released/hand-in-1.json')], () => ({ answers: [{ id: 'q' }] })],
])('the JSON Schema of a %s is the reader’s own, and takes our files', async (name, schema, files, spoil) => {
  // After a change to a format, `npx vitest run schemas --update` writes it again.
  const derived = { title: `Discreet ${name} file`, ...toJSONSchema(schema, { io: 'input' }) };
  await expect(`${JSON.stringify(derived, null, 2)}\n`).toMatchFileSnapshot(`../../schemas/${name}.schema.json`);

  const accepts = new Ajv({ allowUnionTypes: true }).compile(derived);
  for (const file of files) {
    expect(accepts(file), JSON.stringify(accepts.errors)).toBe(true);
    expect(accepts({ ...file, ...spoil(file) })).toBe(false);
  }
});
