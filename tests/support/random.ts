export { range } from '../../src/collections/lists.ts';
export { seeded } from '../../src/collections/luck.ts';
