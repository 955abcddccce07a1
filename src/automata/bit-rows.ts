/** Rows of bits, all of one width, each a set of states. */
export const emptyRow = (width: number) => new Int32Array((width + 31) >> 5);

export const hasBit = (row: Int32Array, bit: number): boolean => (row[bit >> 5]! & (1 << bit)) !== 0;

export function setBit(row: Int32Array, bit: number): void {
  row[bit >> 5]! |= 1 << bit;
}

export function bitsOf(row: Int32Array): number[] {
  const bits: number[] = [];
  for (let word = 0; word < row.length; word++)
    for (let left = row[word]!; left; left &= left - 1) bits.push(32 * word + 31 - Math.clz32(left & -left));
  return bits;
}

export function addAll(row: Int32Array, more: Int32Array): void {
  for (let word = 0; word < row.length; word++) row[word]! |= more[word]!;
}

/** Says whether the row lost anything. */
export function keepOnly(row: Int32Array, allowed: Int32Array): boolean {
  let lost = 0;
  for (let word = 0; word < row.length; word++) {
    lost |= row[word]! & ~allowed[word]!;
    row[word]! &= allowed[word]!;
  }
  return lost !== 0;
}
