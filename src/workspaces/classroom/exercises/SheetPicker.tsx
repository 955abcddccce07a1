import type { Sheet } from '../../../analysis/exercises/sheet.ts';
import { countOf } from '../../../text/words.ts';
import { Select } from '../../../ui/Select.tsx';

interface SheetPickerProps {
  sheets: Sheet[];
  sheet: Sheet;
  onChange(id: string): void;
}

export function SheetPicker({ sheets, sheet, onChange }: SheetPickerProps) {
  const options = sheets.map(({ id, title, questions }) => ({
    value: id,
    label: `${title} (${countOf(questions.length, 'question')})`,
  }));
  return sheets.length > 1 && <Select label="Sheet" value={sheet.id} options={options} onChange={onChange} />;
}
