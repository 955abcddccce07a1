import type { Plan, PlanDocument } from '../plan/plan.ts';
import { InputError } from '../text/input-error.ts';
import { fromBase64, toBase64 } from './base64.ts';
import { parseJsonFile } from './json.ts';
import { inMegabytes, LIMITS } from './limits.ts';
import { readPlan, versioned } from './plan-file.ts';

const DAMAGED = 'The link is cut short or damaged. Ask for it again, or for a file in its place.';
/** A longer one stays behind, as pictures do. Its warning travels all the same. */
const LONGEST_UNKNOWN_VALUE = 1000;

/** A plan without its backgrounds, as text that can stand in a URL. */
export function packPlan(plan: Plan): Promise<string> {
  const floors = plan.floors.map(({ id, name }) => ({ id, name }));
  const unknownFields = plan.unknownFields?.map((field) =>
    (field.value ?? '').length > LONGEST_UNKNOWN_VALUE ? { ...field, value: undefined } : field,
  );
  return pack(versioned({ ...plan, floors, unknownFields }));
}

export const unpackPlan = async (text: string): Promise<PlanDocument> => readPlan(await unpack(text));

/** A value's JSON, in zlib format, in base64url. */
export async function pack(value: unknown): Promise<string> {
  const json = new Blob([JSON.stringify(value)]);
  const packed = await new Response(json.stream().pipeThrough(new CompressionStream('deflate'))).arrayBuffer();
  return toBase64(new Uint8Array(packed)).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** Reads what `pack` wrote. The punctuation of a sentence that a link was pasted into is passed over. */
export async function unpack(text: string): Promise<unknown> {
  const bare = text.replace(/[\s.,;:!?)>\]"']/g, '');
  const packed = fromBase64(bare.replaceAll('-', '+').replaceAll('_', '/'));
  if (!packed?.length) throw new InputError(DAMAGED);
  return parseJsonFile(await inflate(packed));
}

async function inflate(packed: Uint8Array<ArrayBuffer>): Promise<Uint8Array> {
  const reader = new Blob([packed]).stream().pipeThrough(new DecompressionStream('deflate')).getReader();
  const next = () => reader.read().catch(() => Promise.reject(new InputError(DAMAGED)));
  const chunks: BlobPart[] = [];
  let size = 0;
  for (let chunk = await next(); !chunk.done; chunk = await next()) {
    size += chunk.value.length;
    if (size > LIMITS.linkBytes) {
      await reader.cancel();
      throw new InputError(`The link unpacks to more than ${inMegabytes(LIMITS.linkBytes)}, which is the limit.`);
    }
    chunks.push(chunk.value);
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}
