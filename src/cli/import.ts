import { LIMITS } from '../files/limits.ts';
import { writePlan } from '../files/plan-file.ts';
import { unreachableRooms } from '../plan/moves.ts';
import { namesOf } from '../plan/names.ts';
import { countOf, listOf } from '../text/words.ts';
import { blobAt } from './input.ts';
import { printJsonText, printMessage } from './terminal.ts';

export async function importCommand(path: string): Promise<void> {
  const { importSweetHome } = await import('../files/sweet-home/import-home.ts');
  const { plan } = await importSweetHome(await blobAt(path, LIMITS.sweetHomeBytes));
  const { floors, rooms, doors, doubts } = plan;
  printJsonText(writePlan(plan));

  const counts = [countOf(floors.length, 'floor'), countOf(rooms.length, 'room'), countOf(doors.length, 'way')];
  const guesses = countOf(doubts.length, 'guess', 'guesses');
  printMessage(`Imported ${listOf(counts)} through. Open the plan in the editor to review ${guesses}:`);
  doubts.forEach(({ floor, message }, i) => {
    printMessage(`  ${i + 1}. ${floors.length > 1 ? `${namesOf(plan).floor(floor)}: ` : ''}${message}`);
  });
  const cutOff = unreachableRooms(plan).map(({ name }) => name);
  if (cutOff.length > 0) printMessage(`Warning: ${listOf(cutOff)} cannot be reached from the start.`);
}
