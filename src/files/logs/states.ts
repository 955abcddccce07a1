import type { SensorState } from '../../monitor/monitor.ts';

const WORDS: Record<SensorState, string> = {
  on: 'on,1,1.0,true,yes,y,open,opened,detected,motion,motion detected,occupied,present,active,triggered',
  off: 'off,0,0.0,false,no,n,close,closed,shut,clear,cleared,no motion,not detected,unoccupied,not occupied,vacant,absent,not present,inactive,idle',
  unknown: 'unavailable,unknown,offline',
};

const STATES = new Map(
  Object.entries(WORDS).flatMap(([state, words]) => words.split(',').map((word) => [word, state as SensorState])),
);

/** What a log's word for a state means, if it is one. A door that is open is on. */
export const stateOf = (text: string): SensorState | undefined =>
  STATES.get(text) ??
  STATES.get(
    text
      .trim()
      .toLowerCase()
      .replace(/[\s_-]+/g, ' '),
  );
