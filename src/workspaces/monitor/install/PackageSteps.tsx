import { Copy, Download } from 'lucide-react';
import { parseNotifyService } from '../../../files/home-assistant/names.ts';
import { namesOf, residentOf } from '../../../plan/names.ts';
import { OUTSIDE } from '../../../plan/plan.ts';
import { attempt, notify } from '../../../store/notices.ts';
import { useTask } from '../../../store/use-task.ts';
import { Button } from '../../../ui/Button.tsx';
import { Callout, Pending } from '../../../ui/Callout.tsx';
import { download } from '../../../ui/device-files.ts';
import { ParsedField } from '../../../ui/ParsedField.tsx';
import type { TabProps } from '../tab.ts';
import { noteProgress, useInstallation } from './install-store.ts';
import { Step } from './Step.tsx';

const INCLUDE_PACKAGES = 'homeassistant:\n  packages: !include_dir_named packages';

/** A hub takes a package's name from its file's, which must so be a plain word. */
function Takeaway({ what, name, text, isMain }: { what: string; name: string; text?: string; isMain?: boolean }) {
  async function copy() {
    const preface = `The ${what} could not be copied. Download it instead. `;
    if (await attempt(() => navigator.clipboard.writeText(text ?? ''), preface)) notify(`The ${what} is copied.`);
  }
  const save = () => download(name, 'yaml', text ?? '', 'application/yaml');
  return (
    <div className="row">
      <Button variant={isMain ? 'primary' : 'outline'} icon={Download} isDisabled={!text} onPress={save}>
        Download the {what}
      </Button>
      <Button icon={Copy} isDisabled={!text} onPress={copy}>
        Copy the {what}
      </Button>
    </div>
  );
}

export function PackageSteps({ plan, chosen }: TabProps) {
  const { service = '' } = useInstallation();
  const { value, error } = useTask('exportPackage', [plan, chosen.selection, service]);
  const resident = residentOf(plan);
  return (
    <>
      <Step number={5} title="Put the monitor on the hub">
        <div className="install-fields">
          <ParsedField
            label="Notify service"
            placeholder="notify.mobile_app_anns_phone"
            text={service}
            parse={(text) => text.trim() && parseNotifyService(text)}
            onCommit={(service) => noteProgress({ service })}
          />
        </div>
        <p className="muted">
          Alerts go there, up to a minute late. Find it in the hub’s Developer tools, under Actions, and send yourself a
          test.
        </p>
        {!value && <Pending error={error} />}
        {value?.warnings.map((warning) => (
          <Callout key={warning}>{warning}</Callout>
        ))}
        <Takeaway what="file" name="discreet" text={value?.yaml} isMain />
        <ol className="install-list">
          <li>
            Save it as <code>packages/discreet.yaml</code>, in the folder that holds <code>configuration.yaml</code>.
          </li>
          <li>
            Make sure that <code>configuration.yaml</code> has these lines:
            <pre>{INCLUDE_PACKAGES}</pre>
          </li>
          <li>Restart Home Assistant.</li>
        </ol>
      </Step>
      <Step number={6} title="Add the card">
        <p className="muted">Edit a dashboard, add a card, choose Manual, and paste this one.</p>
        <Takeaway what="card" name="discreet-card" text={value?.card} />
        <p>
          The monitor begins by taking {resident} to be in {namesOf(plan).place(plan.start ?? OUTSIDE)}. If that is not
          so, and after each visitor has left, choose on the card where {resident} is now.
        </p>
      </Step>
    </>
  );
}
