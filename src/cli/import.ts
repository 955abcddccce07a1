import { parse } from 'node:path';
import { adviceOn, drawingFormatOf, NO_FLOOR_PLAN } from '../files/file-kinds.ts';
import { LIMITS } from '../files/limits.ts';
import { writePlan } from '../files/plan-file.ts';
import { describeDoubt } from '../plan/edits/doubts.ts';
import { unreachableRooms } from '../plan/moves.ts';
import { namesOf } from '../plan/names.ts';
import type { PlanDocument } from '../plan/plan.ts';
import { InputError } from '../text/input-error.ts';
import { countOf, listOf } from '../text/words.ts';
import { blobAt } from './input.ts';
import { printJsonText, printMessage } from './terminal.ts';

async function imported(file: Blob, path: string): Promise<PlanDocument> {
  const format = await drawingFormatOf(file, path);
  if (format === 'PNG' || format === 'JPEG' || (!format && /\.(png|jpe?g)$/i.test(path)))
    return (await import('../files/picture/import-picture.ts')).importPicture(file, { name: parse(path).name });
  if (format) throw new InputError(adviceOn(format, 'a PNG or JPEG'));
  return (await import('../files/sweet-home/import-home.ts')).importSweetHome(file);
}

export async function importCommand(path: string): Promise<void> {
  const { plan, images } = await imported(await blobAt(path, LIMITS.sweetHomeBytes), path);
  const { floors, rooms, doors, doubts } = plan;
  printJsonText(writePlan(plan, images));
  if (rooms.length === 0) {
    printMessage(`Warning: ${NO_FLOOR_PLAN} It is the plan's background, to trace in the editor.`);
    return;
  }

  const counts = [countOf(floors.length, 'floor'), countOf(rooms.length, 'room'), countOf(doors.length, 'way')];
  const guesses = countOf(doubts.length, 'guess', 'guesses');
  printMessage(`Imported ${listOf(counts)} through. Open the plan in the editor to review ${guesses}:`);
  doubts.forEach((doubt, i) => {
    const floor = floors.length > 1 ? `${namesOf(plan).floor(doubt.floor)}: ` : '';
    printMessage(`  ${i + 1}. ${floor}${describeDoubt(plan, doubt)}`);
  });
  const cutOff = unreachableRooms(plan).map(({ name }) => name);
  if (cutOff.length > 0) printMessage(`Warning: ${listOf(cutOff)} cannot be reached from the start.`);
}
