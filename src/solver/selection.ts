/** One flag for each of a problem's sensors, in the problem's order. */
export type Selection = Uint8Array;

export function membersOf(selection: Selection): number[] {
  const members: number[] = [];
  for (let sensor = 0; sensor < selection.length; sensor++) if (selection[sensor]) members.push(sensor);
  return members;
}

export function selectionOf(sensorCount: number, members: Iterable<number>): Selection {
  const selection = new Uint8Array(sensorCount);
  for (const sensor of members) selection[sensor] = 1;
  return selection;
}

export const switched = (selection: Selection, sensor: number, on: boolean): Selection =>
  selection.with(sensor, on ? 1 : 0);

export const complementOf = (selection: Selection): Selection => selection.map((flag) => 1 - flag);

export function countChosen(selection: Selection, sensors: readonly number[]): number {
  let count = 0;
  for (const sensor of sensors) count += selection[sensor]!;
  return count;
}
