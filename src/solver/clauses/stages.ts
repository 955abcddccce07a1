import type { ModelData } from 'highs';
import { valueAt } from '../../collections/caches.ts';
import { positionsOf, sumOf } from '../../collections/lists.ts';
import { type Clause, sensorsIn, weightOf } from './clause.ts';

/**
 * HiGHS prunes with a fixed tolerance of a millionth, which the rounding errors of a larger objective than this could
 * outgrow. It would then call a selection the best that is not.
 */
const SAFE_TOTAL = 2 ** 24;
/** Dividing costs by this is exact, and leaves a difference of 1 far above the tolerance. */
const HEADROOM = 2 ** 8;
/** A stage's costs go on to be coefficients in a row, where they must be small. */
const DIGIT = 10_000;

interface Row {
  columns: number[];
  values: number[];
  min: number;
  max: number;
}

/**
 * Finding the lightest selection as a series of integer programs whose numbers are all small: first the cost, from its
 * leading digits down, and then the count. Small weights need only one.
 *
 * Each stage minimises the weights rounded down to multiples of its scale. The lightest selection need not be the best
 * by that measure, since the digits that were cut off add up. So each later stage has a column for the excess over the
 * stage before, and pays for it.
 */
export class Stages {
  private readonly sensors: number[];
  private readonly rows: Row[];
  /** Of this stage and those to come. The last is 1. */
  private readonly scales: number[];
  /** A column for each sensor, and then one for each excess. */
  private readonly most: number[];
  private costs: number[];
  /** No selection weighs less. This stage minimises what lies above it, in multiples of its scale. */
  private floor = 0;

  constructor(
    clauses: readonly Clause[],
    private readonly weights: Float64Array,
    radix: number,
  ) {
    this.sensors = sensorsIn(clauses);
    const columnOf = positionsOf(this.sensors);
    this.rows = clauses.map(({ sensors, min, max }) => ({
      columns: sensors.map((sensor) => valueAt(columnOf, sensor)),
      values: sensors.map(() => 1),
      min: min > 0 ? min : -Infinity,
      max: max < sensors.length ? max : Infinity,
    }));
    this.scales = scalesFor(
      this.sensors.map((sensor) => weights[sensor]!),
      radix,
    );
    this.most = this.sensors.map(() => 1);
    this.costs = this.sensors.map((sensor) => this.scaled(sensor));
  }

  program(): ModelData {
    const { rows, costs, divisor } = this;
    const starts = [0];
    for (const { columns } of rows) starts.push(starts.at(-1)! + columns.length);
    const size = { numCols: costs.length, numRows: rows.length };
    const [indices, values] = [rows.flatMap((row) => row.columns), rows.flatMap((row) => row.values)];
    return {
      ...size,
      colCost: costs.map((cost) => cost / divisor),
      colLower: costs.map(() => 0),
      colUpper: this.most,
      integrality: new Int32Array(costs.length).fill(1),
      rowLower: rows.map(({ min }) => min),
      rowUpper: rows.map(({ max }) => max),
      matrix: { ...size, format: 'csr', starts, indices, values },
    };
  }

  chosenIn(values: readonly number[]): number[] {
    return this.sensors.filter((_, column) => values[column]! > 0.5);
  }

  /** The least that a selection can weigh, given a lower bound on this stage's program. */
  floorAt(bound: number): number {
    return this.floor + Math.floor(bound * this.divisor) * this.scales[0]!;
  }

  /** Takes this stage's best selection, and moves on. False if that selection is the lightest of all. */
  advance(best: readonly number[]): boolean {
    const scale = this.scales[0]!;
    const least = sumOf(best, (sensor) => this.scaled(sensor)) - this.floor / scale;
    this.floor += least * scale;
    const above = weightOf(this.weights, best) - this.floor;
    if (above === 0) return false;

    const paying = [...this.costs.keys()].filter((column) => this.costs[column]! > 0);
    const values = [...paying.map((column) => this.costs[column]!), -1];
    this.rows.push({ columns: [...paying, this.costs.length], values, min: -Infinity, max: least });
    this.most.push(Math.floor(above / scale));
    this.scales.shift();
    const ratio = scale / this.scales[0]!;
    const digits = this.sensors.map((sensor) => this.scaled(sensor) % ratio);
    this.costs = [...this.costs.map((_, column) => digits[column] ?? 0), ratio];
    return true;
  }

  private get divisor(): number {
    return sumOf(this.costs, Number) > SAFE_TOTAL ? HEADROOM : 1;
  }

  private scaled(sensor: number): number {
    return Math.floor(this.weights[sensor]! / this.scales[0]!);
  }
}

function scalesFor(weights: number[], radix: number): number[] {
  const heaviest = Math.max(...weights);
  if (heaviest <= SAFE_TOTAL && sumOf(weights, Number) <= SAFE_TOTAL * HEADROOM) return [1];
  const scales = radix > 1 ? [radix, 1] : [1];
  while (Math.floor(heaviest / scales[0]!) > DIGIT) scales.unshift(scales[0]! * DIGIT);
  return scales;
}
