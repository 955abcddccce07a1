import { type Branch, explore, type Node, strikeEvents } from './branch.ts';
import { firstSightOf } from './observers.ts';
import { type Setting, type Whereabouts, wakingSensors } from './setting.ts';

/** The home as the sharpest observer sees it: one edge for each move, with all its reports as one symbol. */
export function sharpestBranch(setting: Setting): Branch {
  const { plan, movesFrom, seen } = setting;
  const at = (here: Whereabouts): Node => ({
    key: `${here.period} ${here.place}`,
    label: here.place,
    isAtRest: true,
    arcs: () =>
      movesFrom(here).map(([move, next]) => ({
        to: at(next),
        role: 'move',
        move,
        given: strikeEvents(move),
        reports: [
          ...seen(move, here.period),
          ...wakingSensors(setting, here.period, next.period).flatMap((sensor) =>
            firstSightOf(plan, sensor, here.place),
          ),
        ],
      })),
  });
  return explore('sharpest', at(setting.start));
}
