/**
 * A buffer that is used again and again, since allocating one costs more than a small check does.
 * It may be longer than asked, holds stale values, and must not be kept across a pause.
 */
export function scratch(): (length: number) => Int32Array {
  let buffer = new Int32Array(256);
  return (length) => {
    if (buffer.length < length) buffer = new Int32Array(2 * length);
    return buffer;
  };
}
