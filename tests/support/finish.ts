/** Runs an exploration to its end, and throws if it spends more than the budget. */
export function finish(exploration, budget = Infinity) {
  for (;;) {
    const { done, value } = exploration.next();
    if (done) return value;
    if (value > budget) throw new RangeError('Over budget');
  }
}
