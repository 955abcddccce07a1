import { type Command, shortcutLabel, shortcutsOf } from '../../../ui/command.ts';
import { Modal } from '../../../ui/Modal.tsx';
import { turningCommands } from './aiming.ts';
import { editCommands } from './commands.ts';
import { useToolCommands } from './tool-list.ts';

type Row = [what: string, keys: string];

const rowsOf = (commands: readonly Command[]): Row[] =>
  commands.flatMap((command) =>
    shortcutsOf(command)
      .slice(0, 1)
      .map((keys): Row => [command.label, keys]),
  );

const EDITING: Row[] = [
  ['Undo', 'Mod+Z'],
  ['Redo', 'Mod+Shift+Z'],
  ['Add to the selection', 'Shift+click'],
  ['Nudge, or pan', 'Arrows'],
  ['Nudge further', 'Shift+Arrows'],
  ['Rename, or finish a shape', 'Enter'],
  ['Type a length while drawing', '0–9'],
  ['No snapping', 'Alt+drag'],
  ['Cancel', 'Escape'],
];

const LOOKING: Row[] = [
  ['Pan', 'Space+drag'],
  ['Zoom', 'Mod+scroll'],
];

export function ShortcutSheet({ viewCommands, onClose }: { viewCommands: readonly Command[]; onClose(): void }) {
  const sections = {
    Tools: rowsOf(useToolCommands()),
    Editing: [...rowsOf([...editCommands([]), ...turningCommands([])]), ...EDITING],
    View: [...rowsOf(viewCommands), ...LOOKING],
  };
  return (
    <Modal title="Keyboard shortcuts" wide onClose={onClose}>
      <div className="shortcut-sheet">
        {Object.entries(sections).map(([title, rows]) => (
          <section key={title}>
            <h3>{title}</h3>
            <dl>
              {rows.map(([what, keys]) => (
                <div key={what}>
                  <dt>{what}</dt>
                  <dd>
                    <kbd>{shortcutLabel(keys)}</kbd>
                  </dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
      </div>
    </Modal>
  );
}
