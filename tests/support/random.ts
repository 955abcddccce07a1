export { seeded } from '../../src/collections/luck.ts';
export { range } from '../../src/collections/lists.ts';
