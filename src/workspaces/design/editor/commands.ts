import {
  ClipboardPaste,
  Combine,
  Copy,
  CopyPlus,
  Flag,
  PencilLine,
  Radio,
  Scissors,
  SquareDashedMousePointer,
  SquareSplitHorizontal,
  SquareSplitVertical,
  Trash2,
} from 'lucide-react';
import { split } from '../../../canvas/tools/split-tool.ts';
import { mainKindFor } from '../../../plan/candidates.ts';
import { copyItems } from '../../../plan/edits/clipboard.ts';
import { deleteItems } from '../../../plan/edits/delete.ts';
import { mergeRooms } from '../../../plan/edits/merge.ts';
import { addAreaSensor } from '../../../plan/edits/sensors.ts';
import { halvingStroke } from '../../../plan/edits/split.ts';
import { roomsOn } from '../../../plan/geometry/places.ts';
import { wallsOf } from '../../../plan/geometry/walls.ts';
import { byId } from '../../../plan/ids.ts';
import { idsOfKind, refsTo } from '../../../plan/items.ts';
import { namesOf } from '../../../plan/names.ts';
import { type ItemRef, OUTSIDE, type Plan, type Point, type Room } from '../../../plan/plan.ts';
import { isStartGuessed, setStart } from '../../../plan/start.ts';
import { reveal, select, setTool, tellOfEdit, useEditor } from '../../../store/editor-store.ts';
import { currentPlan, edit, editFor } from '../../../store/plan-store.ts';
import type { Command } from '../../../ui/command.ts';
import type { CommandGroup } from '../../../ui/Menu.tsx';
import { placingCommands } from './aiming.ts';
import { copy, pasteHere, pasteText } from './clipboard.ts';

export const deleteSelection = (items: readonly ItemRef[]): void =>
  tellOfEdit(editFor((plan) => deleteItems(plan, items)));

function selectAll(): void {
  setTool('select');
  select(refsTo('room', roomsOn(currentPlan(), useEditor.getState().floor)));
}

/** What can be done with any selection. */
export function editCommands(selection: readonly ItemRef[]): Command[] {
  const enabled = selection.length > 0;
  const duplicate = () => pasteHere(copyItems(currentPlan(), selection));
  const cut = () => {
    copy(selection);
    deleteSelection(selection);
  };
  return [
    { label: 'Cut', icon: Scissors, shortcut: 'Mod+X', enabled, run: cut },
    { label: 'Copy', icon: Copy, shortcut: 'Mod+C', enabled, run: () => copy(selection) },
    { label: 'Paste', icon: ClipboardPaste, shortcut: 'Mod+V', run: () => pasteText() },
    { label: 'Duplicate', icon: CopyPlus, shortcut: 'Mod+D', enabled, run: duplicate },
    { label: 'Select all rooms', icon: SquareDashedMousePointer, shortcut: 'Mod+A', run: selectAll },
    {
      label: 'Delete',
      icon: Trash2,
      shortcut: ['Delete', 'Backspace'],
      enabled,
      run: () => deleteSelection(selection),
    },
  ];
}

function mergeCommand(label: string, kept: string, lost: string): Command {
  return { label, icon: Combine, run: () => tellOfEdit(editFor((plan) => mergeRooms(plan, kept, lost))) };
}

function roomCommands(plan: Plan, room: Room): Command[] {
  const halve = (along: Point) => () => split(room.id, halvingStroke(plan, room, along));
  const neighbours = new Set(wallsOf(plan, room).map(({ beyond }) => beyond));
  neighbours.delete(OUTSIDE);
  return [
    { label: 'Split into left and right', icon: SquareSplitHorizontal, run: halve({ x: 0, y: 1 }) },
    { label: 'Split into top and bottom', icon: SquareSplitVertical, run: halve({ x: 1, y: 0 }) },
    ...[...neighbours].map((id) => mergeCommand(`Merge with ${namesOf(plan).place(id)}`, room.id, id)),
  ];
}

function placeCommands(plan: Plan, places: string[]): Command[] {
  const [first, ...more] = places;
  if (first === undefined) return [];
  const addSensor = () => {
    const id = editFor((draft) => addAreaSensor(draft, mainKindFor(plan), places));
    if (id) reveal({ kind: 'sensor', id });
  };
  if (more.length > 0) return [{ label: 'Cover with one sensor', icon: Radio, run: addSensor }];
  return [
    { label: 'Rename', icon: PencilLine, run: () => useEditor.setState({ naming: first }) },
    {
      label: 'Start here',
      icon: Flag,
      enabled: plan.start !== first || isStartGuessed(plan),
      run: () => edit((draft) => setStart(draft, first)),
    },
    { label: 'Add a sensor', icon: Radio, run: addSensor },
  ];
}

/** The menu for a selection, on the canvas and in the inspector. */
export function selectionMenu(plan: Plan, selection: readonly ItemRef[]): CommandGroup[] {
  const roomIds = [...idsOfKind(selection, 'room')];
  const [first, second] = roomIds.map((id) => byId(plan.rooms).get(id));
  const reshaping =
    first && selection.length === 1
      ? roomCommands(plan, first)
      : first && second && selection.length === 2
        ? [mergeCommand('Merge', first.id, second.id)]
        : [];
  return [
    { commands: placeCommands(plan, [...roomIds, ...idsOfKind(selection, 'zone')]) },
    { commands: [...reshaping, ...placingCommands(plan, selection)] },
    { commands: editCommands(selection).filter(({ enabled }) => enabled !== false) },
  ];
}
