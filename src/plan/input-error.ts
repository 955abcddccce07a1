/** A refusal of what someone gave us. Its message is a whole sentence that names the cause, fit to show as it is. */
export class InputError extends Error {
  override name = 'InputError';
}
