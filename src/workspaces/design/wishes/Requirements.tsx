import { Eye, EyeOff, Plus } from 'lucide-react';
import { useState } from 'react';
import { valueAt } from '../../../collections/caches.ts';
import { STARTERS, type Starter } from '../../../plan/edits/starters.ts';
import { newId } from '../../../plan/ids.ts';
import { isPrivacy, type Requirement, type RequirementKind } from '../../../plan/plan.ts';
import { KIND_NAMES } from '../../../plan/requirements.ts';
import { describeExtra } from '../../../plan/selection.ts';
import { useQuestion } from '../../../store/answer-store.ts';
import type { Judgement } from '../../../store/chosen-store.ts';
import { useTask } from '../../../store/use-task.ts';
import { IconButton } from '../../../ui/Button.tsx';
import { MenuButton } from '../../../ui/Menu.tsx';
import { Paged } from '../../../ui/Paged.tsx';
import { optionsFrom } from '../../../ui/Select.tsx';
import { PanelSection } from '../PanelSection.tsx';
import { RequirementCard } from './RequirementCard.tsx';
import { RequirementDialog } from './RequirementDialog.tsx';
import './wishes.css';
import { toggled } from '../../../collections/lists.ts';
import { placesOf } from '../../../plan/moves.ts';
import { namesOf } from '../../../plan/names.ts';
import { edit } from '../../../store/plan-store.ts';
import { Button } from '../../../ui/Button.tsx';
import { Callout } from '../../../ui/Callout.tsx';
import { Checkbox } from '../../../ui/Checkbox.tsx';
import { Modal } from '../../../ui/Modal.tsx';

const SECTIONS = [
  { title: 'Must know', icon: Eye, tone: 'known', add: 'Add a must-know', empty: 'What must carers be able to tell?' },
  {
    title: 'Must stay private',
    icon: EyeOff,
    tone: 'private',
    add: 'Add a privacy requirement',
    empty: 'What is nobody else’s business?',
  },
] as const;

const blank = (kind: RequirementKind): Requirement => ({
  id: newId('requirement'),
  name: '',
  kind,
  routines: [],
  enabled: true,
});

export function Requirements({ judgement: { plan, chosen, standings } }: { judgement: Judgement }) {
  const best = chosen?.by === 'solver' ? chosen.selection : null;
  const prices = useTask('pricePrivacy', best && [plan]).value;
  const [edited, setEdited] = useState<Requirement | null>(null);
  const [starter, setStarter] = useState<Starter | null>(null);

  function noteOn({ id }: Requirement): string | undefined {
    const { status } = valueAt(standings, id);
    if (status === 'off') return 'Switched off';
    if (status === 'fails') return chosen ? 'Fails with your own set' : 'Part of the conflict';
    const without = prices?.find(({ requirement }) => requirement === id)?.without;
    return status === 'kept' && best && without ? describeExtra(plan, best, without) : undefined;
  }

  function waysToAdd(isPrivate: boolean) {
    const kinds = optionsFrom(KIND_NAMES).filter(({ value }) => isPrivacy(value) === isPrivate);
    const starters = STARTERS.filter((starter) => starter.isPrivate === isPrivate);
    return [
      { title: 'Ready made', commands: starters.map((it) => ({ label: `${it.name}…`, run: () => setStarter(it) })) },
      {
        title: 'From your routines',
        commands: kinds.map(({ value, label }) => ({ label: `${label}…`, run: () => setEdited(blank(value)) })),
      },
    ];
  }

  return (
    <>
      {SECTIONS.map(({ title, icon, tone, add, empty }) => {
        const requirements = plan.requirements.filter(({ kind }) => isPrivacy(kind) === (tone === 'private'));
        const menu = (
          <MenuButton label={add} groups={waysToAdd(tone === 'private')}>
            <IconButton icon={Plus} label={add} />
          </MenuButton>
        );
        return (
          <PanelSection key={title} title={title} icon={icon} tone={tone} action={menu}>
            {requirements.length === 0 && <p className="muted small">{empty} Add it with +.</p>}
            <Paged items={requirements}>
              {(page) => (
                <ul className="plain-list requirements">
                  {page.map((it) => (
                    <RequirementCard
                      key={it.id}
                      requirement={it}
                      standing={valueAt(standings, it.id)}
                      note={noteOn(it)}
                      onEdit={() => setEdited(it)}
                    />
                  ))}
                </ul>
              )}
            </Paged>
          </PanelSection>
        );
      })}
      {edited && <RequirementDialog requirement={edited} onClose={() => setEdited(null)} />}
      {starter && <StarterDialog starter={starter} onClose={() => setStarter(null)} />}
    </>
  );
}

function StarterDialog({ starter, onClose }: { starter: Starter; onClose(): void }) {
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
