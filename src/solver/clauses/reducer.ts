import type { Clause } from './clause.ts';

export interface Reduced {
  /** Sensors that the lightest selection must have. */
  chosen: number[];
  /** The clauses still open, in parts that share no sensor. */
  parts: Clause[][];
}

const [OPEN, ON, OFF] = [0, 1, 2];

/** Simplifies clauses without changing the least weight that meets them. */
export class Reducer {
  /** Clause members visited so far. */
  steps = 0;
  private readonly value: Uint8Array;
  private readonly leader: Int32Array;
  private readonly clausesWith: Clause[][];
  private decided: number[] = [];

  constructor(private readonly weights: Float64Array) {
    this.value = new Uint8Array(weights.length);
    this.leader = new Int32Array(weights.length);
    this.clausesWith = Array.from(weights, () => []);
  }

  /** Null if the clauses cannot all be met. `assumed` are further clauses, looked at first. */
  reduce(clauses: readonly Clause[], ...assumed: Clause[]): Reduced | null {
    let open: Clause[] | null = [...assumed, ...clauses];
    for (let settled = -1; open && settled < this.decided.length; ) {
      settled = this.decided.length;
      open = this.propagate(open);
      if (open && settled === this.decided.length) this.dropDominated(open);
    }
    const chosen = this.decided.filter((sensor) => this.value[sensor] === ON);
    for (const sensor of this.decided) this.value[sensor] = OPEN;
    this.decided = [];
    return open && { chosen, parts: this.split(open) };
  }

  private decide(sensor: number, value: number): void {
    this.value[sensor] = value;
    this.decided.push(sensor);
  }

  /** Takes decided sensors out of the clauses, and decides those that a clause leaves no choice about. */
  private propagate(clauses: Clause[]): Clause[] | null {
    const { value } = this;
    const open: Clause[] = [];
    for (const clause of clauses) {
      let on = 0;
      let free = 0;
      for (const sensor of clause.sensors) {
        if (value[sensor] === OPEN) free++;
        else if (value[sensor] === ON) on++;
      }
      this.steps += clause.sensors.length;
      const min = Math.max(0, clause.min - on);
      const max = Math.min(free, clause.max - on);
      if (min > max) return null;
      if (min === 0 && max === free) continue;
      const isUntouched = free === clause.sensors.length;
      const sensors = isUntouched ? clause.sensors : clause.sensors.filter((sensor) => value[sensor] === OPEN);
      if (min === free || max === 0) for (const sensor of sensors) this.decide(sensor, max ? ON : OFF);
      else open.push(isUntouched ? clause : { sensors, min, max });
    }
    return open;
  }

  /** Switches off each sensor that no clause asks for, or that a lighter one can always stand in for. */
  private dropDominated(clauses: Clause[]): void {
    const { clausesWith, weights, value } = this;
    const sensors: number[] = [];
    for (const clause of clauses)
      for (const sensor of clause.sensors) if (clausesWith[sensor]!.push(clause) === 1) sensors.push(sensor);
    for (const sensor of sensors) {
      const wanting = clausesWith[sensor]!.filter((clause) => clause.min > 0);
      const standsIn = (other: number) =>
        weights[other]! < weights[sensor]! &&
        value[other] === OPEN &&
        wanting.every((clause) => clause.min === 1 && clause.sensors.includes(other)) &&
        clausesWith[other]!.every((clause) => clause.max === clause.sensors.length);
      this.steps += wanting.length + (wanting[0]?.sensors.length ?? 0);
      if (!wanting[0] || wanting[0].sensors.some(standsIn)) this.decide(sensor, OFF);
    }
    for (const sensor of sensors) clausesWith[sensor] = [];
  }

  private split(clauses: Clause[]): Clause[][] {
    const { leader } = this;
    const rootOf = (sensor: number) => {
      let root = sensor;
      while (leader[root] !== root) root = leader[root] = leader[leader[root]!]!;
      return root;
    };
    for (const { sensors } of clauses) for (const sensor of sensors) leader[sensor] = sensor;
    for (const { sensors } of clauses) for (const sensor of sensors) leader[rootOf(sensor)] = rootOf(sensors[0]!);
    const parts = new Map<number, Clause[]>();
    for (const clause of clauses) {
      const root = rootOf(clause.sensors[0]!);
      if (!parts.get(root)?.push(clause)) parts.set(root, [clause]);
    }
    return [...parts.values()];
  }
}
