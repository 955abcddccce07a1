import { centsOf } from '../prepared.ts';

/** What a search minimises. Every weight is a positive integer, and every sum of them is exact. */
export interface Objective {
  /** Orders selections by cost, then by size. */
  weights: Float64Array;
  /** What one unit of cost weighs. Each sensor adds 1, and all of them together add less than this. */
  radix: number;
  /** The same order, with its ties broken by a fixed scramble of the sensors' ids. */
  tieBroken: Float64Array;
  /** Every weight is 1, so the best selection is the smallest. */
  isUniform: boolean;
  /** The least that a selection of at least this weight can cost. */
  leastCost(weight: number): number;
}

export function objectiveOf(sensors: readonly { id: string; cost: number }[]): Objective {
  const cents = sensors.map(centsOf);
  const unit = cents.reduce(greatestCommonDivisor, 0);
  const isUniform = cents.every((amount) => amount === unit);
  const radix = sensors.length + 1;
  const weights = Float64Array.from(cents, (amount) => (isUniform ? 1 : (amount / unit) * radix + 1));
  const spread = Math.floor(2 ** 52 / weights.reduce((sum, weight) => sum + weight, 1));
  return {
    weights,
    radix: isUniform ? 1 : radix,
    tieBroken: weights.map((weight, at) => weight * spread + Math.floor((scrambled(sensors[at]!.id) * spread) / radix)),
    isUniform,
    leastCost: (weight) => ((isUniform ? weight : Math.floor(weight / radix)) * unit) / 100,
  };
}

function greatestCommonDivisor(first: number, second: number): number {
  let [a, b] = [first, second];
  while (b) [a, b] = [b, a % b];
  return a;
}

/** A number from 0 to below 1. */
function scrambled(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at <= text.length; at++) {
    hash = Math.imul(hash ^ (text.charCodeAt(at) || 0), 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return (hash >>> 0) / 2 ** 32;
}
