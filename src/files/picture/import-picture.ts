import { produce } from 'immer';
import { setBackground } from '../../plan/edits/backgrounds.ts';
import { newPlan, type PlanDocument } from '../../plan/plan.ts';
import type { RunOptions } from '../../solver/prepared.ts';
import { InputError } from '../../text/input-error.ts';
import { drawingFormatOf } from '../file-kinds.ts';
import { LIMITS, refuseLargerThan } from '../limits.ts';
import { decodePicture } from './decode.ts';
import { draftFloor, sizeBackground } from './draft.ts';
import { readingOf } from './reading.ts';

const IMAGE = 'picture';

/**
 * The plan of a PNG or JPEG, with each guess as a doubt, or an `InputError`. The picture lies under it, whole and not
 * turned. If it shows no floor plan, there are no rooms.
 */
export async function importPicture(
  file: Blob,
  { name, ...run }: RunOptions & { name?: string },
): Promise<PlanDocument> {
  refuseLargerThan(LIMITS.pictureBytes, file.size);
  const format = await drawingFormatOf(file, '');
  if (format !== 'PNG' && format !== 'JPEG') throw new InputError('The file is not a PNG or JPEG picture.');
  const bytes = new Uint8Array(await file.arrayBuffer());
  const { grey, image } = decodePicture(bytes, format === 'PNG' ? 'image/png' : 'image/jpeg');
  const tracing = (await readingOf(grey, run))?.tracing;
  const plan = produce({ ...newPlan(), name: name?.trim() || 'Imported home' }, (draft) => {
    const floor = draft.floors[0]!.id;
    setBackground(draft, floor, IMAGE, grey.width / grey.height);
    if (!tracing) return;
    sizeBackground(draft, floor, tracing);
    draftFloor(draft, floor, tracing);
  });
  return { plan, images: new Map([[IMAGE, image]]) };
}
