import { useState } from 'react';
import { toggled } from '../../../collections/lists.ts';
import type { Starter } from '../../../plan/edits/starters.ts';
import { placesOf } from '../../../plan/moves.ts';
import { namesOf } from '../../../plan/names.ts';
import { useQuestion } from '../../../store/answer-store.ts';
import { edit } from '../../../store/plan-store.ts';
import { Button } from '../../../ui/Button.tsx';
import { Callout } from '../../../ui/Callout.tsx';
import { Checkbox } from '../../../ui/Checkbox.tsx';
import { Modal } from '../../../ui/Modal.tsx';

export function StarterDialog({ starter, onClose }: { starter: Starter; onClose(): void }) {
  const plan = useQuestion();
  const [chosen, setChosen] = useState(() => starter.suggest(plan));
  const add = () => edit((draft) => starter.add(draft, chosen)) && onClose();
  return (
    <Modal title={starter.name} onClose={onClose}>
      <p className="muted">{starter.meaning}</p>
      {plan.rooms.length === 0 && <Callout>Draw the rooms first, with the Room tool.</Callout>}
      <fieldset className="starter-rooms">
        <legend>{starter.question}</legend>
        {placesOf(plan).map((id) => (
          <Checkbox key={id} checked={chosen.includes(id)} onChange={() => setChosen(toggled(chosen, id))}>
            {namesOf(plan).place(id)}
          </Checkbox>
        ))}
      </fieldset>
      <div className="modal-actions">
        <Button onPress={onClose}>Cancel</Button>
        <Button variant="primary" isDisabled={chosen.length === 0} onPress={add}>
          Add
        </Button>
      </div>
    </Modal>
  );
}
