import type { ReactNode } from 'react';
import { AmbiguousInput, type InputError } from '../text/input-error.ts';
import { Button } from './Button.tsx';
import './fields.css';

interface RefusalProps {
  id: string;
  refusal: InputError;
  onChoose(reading: string): void;
  children?: ReactNode;
}

/** Why a field's text was not taken, with a button for each thing that it might mean. */
export function Refusal({ id, refusal, onChoose, children }: RefusalProps) {
  return (
    <div className="field-refusal">
      <p id={id} role="alert">
        {children}
        {refusal.message}
      </p>
      {refusal instanceof AmbiguousInput && (
        <div className="field-readings">
          {refusal.readings.map((reading) => (
            <Button key={reading} preventFocusOnPress onPress={() => onChoose(reading)}>
              {reading}
            </Button>
          ))}
        </div>
      )}
    </div>
  );
}
