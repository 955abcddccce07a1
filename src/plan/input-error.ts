/** A refusal of what someone gave us. Its message is a whole sentence that names the cause, fit to show as it is. */
export class InputError extends Error {
  override name = 'InputError';
}

/** What a step would give, or the reason why it would be refused. */
export function tried<Value>(step: () => Value): { value?: Value; refusal?: string } {
  try {
    return { value: step() };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { refusal: error.message };
  }
}
