/** A refusal of what someone gave us. Its message is a whole sentence that names the cause, fit to show as it is. */
export class InputError extends Error {
  override name = 'InputError';
}

/** Text that could mean several things. Its message is a question, and each reading is text that answers it. */
export class AmbiguousInput extends InputError {
  readonly readings: readonly string[];

  constructor(question: string, readings: readonly string[]) {
    super(question);
    this.readings = readings;
  }
}

export type Tried<Value> = { value: Value; refusal?: undefined } | { value?: undefined; refusal: string };

/** What a step gives, or the reason why it is refused. Any other error passes through. */
export function tried<Value>(step: () => Value): Tried<Value> {
  try {
    return { value: step() };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { refusal: error.message };
  }
}
