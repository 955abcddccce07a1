import { writePlan } from '../files/plan-file.ts';
import { describeDoubt } from '../plan/edits/doubts.ts';
import type { Plan } from '../plan/plan.ts';
import { withoutIsolates } from '../text/direction.ts';

export interface PictureOptions {
  /** The plan's name. */
  name?: string;
  signal?: AbortSignal;
}

export interface ImportedPicture {
  /** It has no rooms if the picture shows no floor plan. */
  plan: Plan;
  /** The text of its plan file, which holds the picture too. */
  file: string;
  /** Each guess, as a sentence. */
  doubts: string[];
}

/** Finds the rooms and doors in a PNG or JPEG of a floor plan. Throws an `InputError` if it cannot be read. */
export async function importPicture(bytes: Uint8Array, options: PictureOptions = {}): Promise<ImportedPicture> {
  const importer = await import('../files/picture/import-picture.ts');
  const { plan, images } = await importer.importPicture(new Blob([new Uint8Array(bytes)]), options);
  const doubts = plan.doubts.map((doubt) => withoutIsolates(describeDoubt(plan, doubt)));
  return { plan, file: writePlan(plan, images), doubts };
}
