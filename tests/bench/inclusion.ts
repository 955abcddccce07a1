import { SEARCHES, wordOutside } from '../../src/automata/inclusion.ts';
import { finish } from '../support/finish.ts';
import { automatonOf, grownCopy, lateLetter, markedChains, twinChains } from '../support/hard-inclusions.ts';
import { duration, median } from './figures.ts';

function timed(search, automata) {
  const start = performance.now();
  const path = finish(search(...automata));
  return { ms: performance.now() - start, holds: path === null };
}

/** The whole check beside the plain antichain search alone. Each pair's inclusion holds. */
const against = (name, leastRatio, pairs) => ({
  name: `inclusion: ${name}`,
  target: `${leastRatio} times the plain search's speed`,
  async measure() {
    const runs = pairs().map((pair) =>
      [SEARCHES.plain, wordOutside].map((search) => timed(search, pair.map(automatonOf))),
    );
    const [plain, whole] = [0, 1].map((side) => median(runs.map((run) => run[side].ms)));
    return {
      met: plain / whole >= leastRatio && runs.flat().every(({ holds }) => holds),
      result: `${Number((plain / whole).toPrecision(2))} times (${duration(whole)} against ${duration(plain)})`,
    };
  },
});

const thrice = (pair) => () => [pair(), pair(), pair()];

export const INCLUSION_ROWS = [
  against(
    'a late letter',
    10,
    thrice(() => lateLetter(13)),
  ),
  against(
    'twin chains',
    10,
    thrice(() => twinChains(13)),
  ),
  against('a random automaton in its grown copy', 10, () => [1, 2, 3, 4, 5].map((seed) => grownCopy(260, seed))),
  against(
    'marked chains, where nothing helps',
    0.5,
    thrice(() => markedChains(13)),
  ),
];
