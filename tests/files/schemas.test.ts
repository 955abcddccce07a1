import { readdirSync, readFileSync } from 'node:fs';
import Ajv from 'ajv/dist/2020.js';
import { expect, test } from 'vitest';
import { toJSONSchema } from 'zod/mini';
import { planSchema } from '../../src/files/plan-schema.ts';
import { problemSchema } from '../../src/files/problem-file.ts';

const jsonAt = (path) => JSON.parse(readFileSync(new URL(path, import.meta.url), 'utf8'));
const filesIn = (folder) => readdirSync(new URL(folder, import.meta.url)).map((name) => jsonAt(folder + name));

test.each([
  ['plan', planSchema, [...filesIn('../../public/examples/'), jsonAt('../fixtures/released/plan-1.json')]],
  ['problem', problemSchema, filesIn('../fixtures/problems/')],
])('the JSON Schema of a %s is the reader’s own, and takes our files', async (name, schema, files) => {
  // After a change to a format, `npx vitest run schemas --update` writes it again.
  const derived = { title: `Discreet ${name} file`, ...toJSONSchema(schema, { io: 'input' }) };
  await expect(`${JSON.stringify(derived, null, 2)}\n`).toMatchFileSnapshot(`../../schemas/${name}.schema.json`);

  const accepts = new Ajv({ allowUnionTypes: true }).compile(derived);
  for (const file of files) {
    expect(accepts(file), JSON.stringify(accepts.errors)).toBe(true);
    expect(accepts({ ...file, sensors: [{ ...file.sensors[0], use: 'sometimes' }] })).toBe(false);
  }
});
