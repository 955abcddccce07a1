/** A refusal of what someone gave us. Its message is a whole sentence that names the cause, fit to show as it is. */
export class InputError extends Error {
  override name = 'InputError';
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
