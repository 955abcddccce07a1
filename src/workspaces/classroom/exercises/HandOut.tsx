import { Copy, Download, Printer } from 'lucide-react';
import { type Sheet, SOLVER_IS_OPEN } from '../../../analysis/exercises/sheet.ts';
import { useTask } from '../../../store/use-task.ts';
import { Button } from '../../../ui/Button.tsx';
import { Callout } from '../../../ui/Callout.tsx';
import { LinkField } from '../../../ui/LinkField.tsx';
import { addressOfPage, copyLink, isLocalPage, SAFE_LINK_LENGTH } from '../../../ui/links.ts';
import { downloadSheet } from './shelves.ts';

export function HandOut({ sheet, onPrint }: { sheet: Sheet; onPrint(): void }) {
  const { value: packed, error } = useTask('packSheet', [sheet]);
  const link = packed && `${addressOfPage()}#view=classroom/exercises/answer/${packed}`;
  return (
    <section className="stack hand-out" aria-label="Hand out">
      <h3>Hand it out</h3>
      <LinkField label="Link for students" link={link} />
      <div className="row">
        <Button variant="primary" icon={Copy} isDisabled={!link} onPress={() => link && copyLink(link)}>
          Copy the link
        </Button>
        <Button icon={Download} onPress={() => downloadSheet(sheet)}>
          Save as a file
        </Button>
        <Button icon={Printer} onPress={onPrint}>
          Print…
        </Button>
      </div>
      {error && <Callout>The link could not be made. {error}</Callout>}
      {link && link.length > SAFE_LINK_LENGTH && (
        <Callout>This link is long, and some programs may cut it short. A file is safer.</Callout>
      )}
      <p className="muted small">
        {isLocalPage() && 'This link works on this computer only, so send the file. '}
        Neither holds any solutions, or any later change. Keep the file: marking needs the sheet, and a browser may
        forget it.
        {sheet.subjects.length > 0 && ' Students see all of each plan or problem that you ask about, with its secrets.'}
      </p>
      <Callout tone="info">{SOLVER_IS_OPEN}</Callout>
    </section>
  );
}
