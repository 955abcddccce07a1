import { Ruler, Square } from 'lucide-react';
import { calibrateBackground, changeBackground, removeBackground } from '../../../../plan/edits/backgrounds.ts';
import { plus } from '../../../../plan/geometry/vectors.ts';
import type { Background } from '../../../../plan/plan.ts';
import { setTool } from '../../../../store/editor-store.ts';
import { commitGesture, edit, editOrThrow, preview } from '../../../../store/plan-store.ts';
import { parseDegrees } from '../../../../text/numbers.ts';
import { Button } from '../../../../ui/Button.tsx';
import { Checkbox } from '../../../../ui/Checkbox.tsx';
import { ParsedField } from '../../../../ui/ParsedField.tsx';
import { LengthField } from '../fields.tsx';
import { pickPicture } from './bring-picture.ts';

export function PictureFields({ floor, background }: { floor: string; background: Background }) {
  const { centre, width, rotation, opacity, locked } = background;
  const change = (fields: Partial<Background>) => edit((plan) => changeBackground(plan, floor, fields));
  const across = { a: centre, b: plus(centre, { x: width, y: 0 }) };

  function beginTracing() {
    change({ locked: true });
    setTool('room');
  }

  return (
    <>
      <fieldset className="stack picture-placing" disabled={locked}>
        <Button icon={Ruler} isDisabled={locked} onPress={() => setTool('measure')}>
          Set the scale
        </Button>
        <div className="field-pair">
          <LengthField
            label="Whole width"
            metres={width}
            onCommit={(metres) => editOrThrow((plan) => calibrateBackground(plan, floor, across, metres))}
          />
          <ParsedField
            label="Turned"
            text={`${Number(rotation.toFixed(1))}°`}
            parse={parseDegrees}
            onCommit={(rotation) => change({ rotation })}
          />
        </div>
      </fieldset>
      <label className="field">
        <span className="field-label">Strength</span>
        <input
          type="range"
          min={0}
          max={1}
          step={0.05}
          value={opacity}
          onChange={({ target }) => preview((plan) => changeBackground(plan, floor, { opacity: target.valueAsNumber }))}
          onPointerUp={commitGesture}
          onKeyUp={commitGesture}
          onBlur={commitGesture}
        />
      </label>
      <Checkbox checked={locked} onChange={(locked) => change({ locked })}>
        Locked in place
      </Checkbox>
      <Button variant="primary" icon={Square} onPress={beginTracing}>
        Trace the rooms
      </Button>
      <div className="field-pair">
        <Button variant="quiet" onPress={pickPicture}>
          Replace…
        </Button>
        <Button variant="quiet" onPress={() => edit((plan) => removeBackground(plan, floor))}>
          Remove
        </Button>
      </div>
    </>
  );
}
