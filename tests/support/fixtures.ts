import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { readAnyFile } from '../../src/files/any-file.ts';

export const problemPath = (name) => fileURLToPath(new URL(`../fixtures/problems/${name}.json`, import.meta.url));
export const examplePath = (name) => fileURLToPath(new URL(`../../public/examples/${name}.json`, import.meta.url));

export const problemNamed = (name) => readAnyFile(readFileSync(problemPath(name))).problem;
export const exampleNamed = (name) => readAnyFile(readFileSync(examplePath(name))).plan;

/** The text of something that a released Discreet stored. */
export const released = (name) => readFileSync(new URL(`../fixtures/released/${name}`, import.meta.url), 'utf8');

/** A file that a release got wrong. */
export const faultPath = (name) => fileURLToPath(new URL(`../fixtures/faults/${name}`, import.meta.url));

/** A plan with sensors from a shop, whose answer was worked out from a literal reading of the rules. */
export const shopCase = (name) => readAnyFile(readFileSync(`tests/fixtures/shop/${name}.json`)).plan;

/** The flat or the two-storey house, with the paper's sensors. */
export const idealPath = (name) => fileURLToPath(new URL(`../fixtures/ideal/${name}.json`, import.meta.url));
export const idealHome = (name) => readAnyFile(readFileSync(idealPath(name))).plan;
