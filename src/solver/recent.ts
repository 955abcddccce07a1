/** A map that forgets what was used longest ago once the sizes of its values add up to more than its capacity. */
export class Recent<Key, Value> {
  private readonly entries = new Map<Key, Value>();
  private total = 0;

  constructor(
    private readonly capacity: number,
    private readonly sizeOf: (value: Value, key: Key) => number = () => 1,
  ) {}

  get(key: Key): Value | undefined {
    const value = this.entries.get(key);
    if (value !== undefined && this.entries.delete(key)) this.entries.set(key, value);
    return value;
  }

  set(key: Key, value: Value): Value {
    this.forget(key);
    this.total += this.sizeOf(value, key);
    if (this.total > this.capacity)
      for (const oldest of this.entries.keys()) {
        this.forget(oldest);
        if (this.total <= this.capacity) break;
      }
    this.entries.set(key, value);
    return value;
  }

  obtain(key: Key, create: () => Value): Value {
    return this.get(key) ?? this.set(key, create());
  }

  private forget(key: Key): void {
    const value = this.entries.get(key);
    if (value !== undefined && this.entries.delete(key)) this.total -= this.sizeOf(value, key);
  }
}
