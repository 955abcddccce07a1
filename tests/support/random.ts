export { seeded } from '../../src/analysis/classroom/grid.ts';
export { range } from '../../src/collections/lists.ts';
