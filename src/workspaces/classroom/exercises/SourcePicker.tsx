import { FolderOpen } from 'lucide-react';
import type { Source } from '../../../analysis/classroom/subject.ts';
import type { Sheet } from '../../../analysis/exercises/sheet.ts';
import { fetchExample, MYRA_STAGES, OTHER_EXAMPLES } from '../../../store/examples.ts';
import { attempt, attemptToOpen } from '../../../store/notices.ts';
import { useOpenProblem } from '../../../store/open-file.ts';
import { usePlanStore } from '../../../store/plan-store.ts';
import { ask } from '../../../store/solver.ts';
import { InputError } from '../../../text/input-error.ts';
import { Button } from '../../../ui/Button.tsx';
import { pickFile } from '../../../ui/device-files.ts';
import { Select } from '../../../ui/Select.tsx';

export const openSource = (): Source => useOpenProblem.getState().problem ?? usePlanStore.getState().settled;

export function SourcePicker({
  sheet,
  source,
  onChange,
}: {
  sheet: Sheet;
  source: Source;
  onChange(source: Source): void;
}) {
  const nameOf = ({ name }: Source) => name || 'A problem';
  const example = (file: string) => async () => (await fetchExample(file)).plan;
  const choices = [
    { group: 'Open now', label: nameOf(openSource()), load: openSource },
    ...sheet.subjects.map((known) => ({
      group: 'On this sheet',
      label: nameOf(known.source),
      load: () => known.source,
    })),
    ...MYRA_STAGES.map(({ file, title }) => ({ group: 'Myra’s house', label: title, load: example(file) })),
    ...OTHER_EXAMPLES.map(({ file, title }) => ({ group: 'Other examples', label: title, load: example(file) })),
  ];
  async function open() {
    const file = await pickFile();
    if (!file) return;
    await attemptToOpen(file, async () => {
      const read = await ask('readFile', [file]);
      if (read.kind === 'picture') throw new InputError('The file is a picture. Make a plan of it in Design first.');
      onChange(read.kind === 'plan' ? read.plan : read.problem);
    });
  }
  return (
    <div className="source-picker">
      <Select
        label="About"
        value=""
        placeholder={nameOf(source)}
        options={choices.map(({ group, label }, at) => ({ group, label, value: `${at}` }))}
        onChange={(at) => attempt(async () => onChange(await choices[Number(at)]!.load()))}
      />
      <Button icon={FolderOpen} onPress={open}>
        A file…
      </Button>
    </div>
  );
}
