export { range, seeded } from '../../src/analysis/classroom/seeded.ts';
