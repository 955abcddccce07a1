export { seeded } from '../../src/analysis/classroom/seeded.ts';
export { range } from '../../src/plan/lists.ts';
