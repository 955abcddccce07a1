export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export const duration = (ms) => (ms < 1000 ? `${ms.toFixed(ms < 10 ? 1 : 0)} ms` : `${(ms / 1000).toFixed(2)} s`);

/** A row of the benchmark's table, for work in the browser, whose memory is not measured. */
export const printRow = (name, target, result, met) =>
  console.log(`| ${name} | ${target} | ${result} | ${met ? 'yes' : 'NO'} | |`);
