import type { Plan } from '../plan/plan.ts';
import { edit, usePlan } from '../store/plan-store.ts';
import { Button } from '../ui/Button.tsx';
import { Modal } from '../ui/Modal.tsx';
import { TextField } from '../ui/ParsedField.tsx';
import { optionsFrom, Select } from '../ui/Select.tsx';

const UNITS = optionsFrom({ metric: 'Metres', imperial: 'Feet and inches' });

const change = (fields: Partial<Plan>) => edit((plan) => Object.assign(plan, fields));

export function DetailsDialog({ onClose }: { onClose(): void }) {
  const { name, resident, story, units } = usePlan();
  return (
    <Modal title="Name and details" onClose={onClose}>
      <TextField label="Name of the plan" text={name} autoFocus onCommit={(name) => change({ name })} />
      <TextField
        label="Resident’s name"
        placeholder="Used in Explain"
        text={resident}
        onCommit={(resident) => change({ resident })}
      />
      <TextField label="Story or notes" multiline text={story} onCommit={(story) => change({ story })} />
      <Select label="Lengths in" value={units} options={UNITS} onChange={(units) => change({ units })} />
      <div className="modal-actions">
        <Button variant="primary" onPress={onClose}>
          Done
        </Button>
      </div>
    </Modal>
  );
}
