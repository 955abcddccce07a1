import { NEVER_DETECTED } from '../../../analysis/agreement.ts';
import { toggled } from '../../../collections/lists.ts';
import { parseEntity } from '../../../files/home-assistant/names.ts';
import { NOTHING_ELSE, shoppingList } from '../../../files/shopping-list.ts';
import { entityOf } from '../../../monitor/entities.ts';
import { setDetails } from '../../../plan/edits/devices.ts';
import { namesOf } from '../../../plan/names.ts';
import type { Sensor } from '../../../plan/plan.ts';
import { sensorsOf } from '../../../plan/selection.ts';
import { enabledWishes, isSecret } from '../../../plan/wishes.ts';
import { editOrThrow } from '../../../store/plan-store.ts';
import { InputError } from '../../../text/input-error.ts';
import { Checkbox } from '../../../ui/Checkbox.tsx';
import { Disclosure } from '../../../ui/Disclosure.tsx';
import { ParsedField } from '../../../ui/ParsedField.tsx';
import type { TabProps } from '../tab.ts';
import { noteProgress, useInstallation } from './install-store.ts';
import { PackageSteps } from './PackageSteps.tsx';
import { Step } from './Step.tsx';
import { RouteMap, TrialSteps } from './TrialSteps.tsx';
import './install.css';

/** A checklist, from the box to a working monitor. */
export function Install(props: TabProps) {
  return (
    <div className="install">
      <Checklist {...props} />
      <RouteMap {...props} />
    </div>
  );
}

function Checklist(props: TabProps) {
  return (
    <div className="install-steps">
      <h2>From the box to a working monitor</h2>
      <p className="muted">
        You need a hub that runs Home Assistant, with the sensors paired to it. Discreet never connects to it: you carry
        one file each way.
      </p>
      <Placing {...props} />
      <Naming {...props} />
      <TrialSteps {...props} />
      <PackageSteps {...props} />
      <section className="card" aria-label="What the hub’s administrator can still see">
        <h3>What the hub’s administrator can still see</h3>
        <p>
          The file keeps the sensors out of the hub’s history. But anyone who can log in can watch every sensor as it
          changes, even outside its hours, and can read what the monitor has worked out. An administrator can switch the
          history back on. <strong>So give carers the notifications, and no login.</strong>
        </p>
        <Disclosure title="Record the sensors again, for a later trial">
          <p>
            Ask the resident first. Near the top of the file, under <code>recorder</code>, delete the sensors’ lines and
            restart the hub. Afterwards, download the history for Replay a log, put the file back, and restart.
          </p>
          <p>
            What was recorded, the walk above included, stays for ten days unless the hub is set otherwise. The action{' '}
            <code>recorder.purge_entities</code> removes it sooner.
          </p>
        </Disclosure>
      </section>
      <p className="muted small">{NEVER_DETECTED}</p>
    </div>
  );
}

function Placing({ plan, chosen }: TabProps) {
  const { placed = [] } = useInstallation();
  const { items, habits } = shoppingList(plan, chosen, [], new Map());
  const rules = [...habits, ...(enabledWishes(plan).some(isSecret) ? [NOTHING_ELSE] : [])];
  return (
    <Step number={1} title="Place and set each device" isDone={items.every(({ id }) => placed.includes(id))}>
      <ul className="plain-list stack">
        {items.map(({ id, what, where, setting }) => (
          <li key={id}>
            <Checkbox checked={placed.includes(id)} onChange={() => noteProgress({ placed: toggled(placed, id) })}>
              <strong>{where}:</strong> {what}
              {setting && <span className="muted install-setting">{setting}</span>}
            </Checkbox>
          </li>
        ))}
      </ul>
      {sensorsOf(plan, chosen.selection).some(({ hours }) => hours && hours.keptBy !== 'power') && (
        <p className="muted">Hours that the hub keeps need no setting: the file in step 5 sees to them.</p>
      )}
      {rules.length > 0 && (
        <ul className="bullets">
          {rules.map((rule) => (
            <li key={rule}>{rule}</li>
          ))}
        </ul>
      )}
    </Step>
  );
}

function Naming({ plan, chosen }: TabProps) {
  const sensors = sensorsOf(plan, chosen.selection);
  function name(sensor: Sensor, entity: string | undefined) {
    const owner = entity && plan.sensors.find((other) => other !== sensor && other.entity?.toLowerCase() === entity);
    if (owner) throw new InputError(`That is the entity id of ${namesOf(plan).sensor(owner.id)}.`);
    editOrThrow((draft) => setDetails(draft, sensor.id, { entity }));
  }
  return (
    <Step number={2} title="Enter each entity id" isDone={sensors.every(({ entity }) => entity)}>
      <p className="muted">
        That is its name in the hub, under Settings, Devices &amp; services, Entities. Take the one that turns on and
        off, and not its battery’s.
      </p>
      <div className="install-fields">
        {sensors.map((sensor) => (
          <ParsedField
            key={sensor.id}
            label={namesOf(plan).sensor(sensor.id)}
            placeholder={entityOf(plan, sensor)}
            text={sensor.entity ?? ''}
            parse={(text) => (text.trim() ? parseEntity(text) : undefined)}
            onCommit={(entity) => name(sensor, entity)}
          />
        ))}
      </div>
    </Step>
  );
}
