/** Numbers pairs of integers 0, 1, 2 and so on, in the order that they are first seen. */
export class PairIndex {
  readonly lefts: number[] = [];
  readonly rights: number[] = [];
  /** An open-addressed table of numbers plus one, at most half full. */
  private slots: Int32Array;

  constructor(expected = 8) {
    this.slots = new Int32Array(2 ** Math.ceil(Math.log2(2 * expected)));
  }

  get size(): number {
    return this.lefts.length;
  }

  /** The pair's number, which is the former `size` if it is new. */
  add(left: number, right: number): number {
    const slot = this.slotOf(left, right);
    if (this.slots[slot]) return this.slots[slot]! - 1;
    this.rights.push(right);
    const size = this.lefts.push(left);
    this.slots[slot] = size;
    if (2 * size > this.slots.length) this.grow();
    return size - 1;
  }

  /** The pair's number, or -1. */
  find(left: number, right: number): number {
    return this.slots[this.slotOf(left, right)]! - 1;
  }

  private slotOf(left: number, right: number): number {
    const { slots, lefts, rights } = this;
    const mask = slots.length - 1;
    const mixed = Math.imul(Math.imul(left, 0x9e3779b1) + right, 0x85ebca6b);
    let slot = (mixed ^ (mixed >>> 15)) & mask;
    for (let held = slots[slot]!; held; held = slots[slot]!) {
      if (lefts[held - 1] === left && rights[held - 1] === right) break;
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private grow(): void {
    this.slots = new Int32Array(4 * this.slots.length);
    for (let at = 0; at < this.size; at++) this.slots[this.slotOf(this.lefts[at]!, this.rights[at]!)] = at + 1;
  }
}
