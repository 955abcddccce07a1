import { useEffect, useState } from 'react';
import { toBase64 } from '../../../../files/base64.ts';
import { attempt } from '../../../../store/notices.ts';
import { Button } from '../../../../ui/Button.tsx';
import { Modal } from '../../../../ui/Modal.tsx';
import { Stepper } from '../../../../ui/Stepper.tsx';
import { forgetPendingPicture, usePendingPicture } from './bring-picture.ts';
import type { Picture, PictureSource } from './pictures.ts';

export function PageDialog({ source, lay }: { source: PictureSource; lay(picture: Picture): Promise<void> }) {
  const [index, setIndex] = useState(0);
  const [drawn, setDrawn] = useState<ReadonlyMap<number, Picture>>(new Map());
  const picture = drawn.get(index);
  useEffect(() => {
    if (picture) return;
    const keep = (page: Picture) => setDrawn((pages) => new Map(pages).set(index, page));
    // Closing the dialog cuts a drawing short, which is no fault.
    const report = (error: unknown) => usePendingPicture.getState().pages?.source === source && Promise.reject(error);
    void attempt(() => source.page(index).then(keep, report), 'That page could not be drawn. ');
  }, [source, index, picture]);

  function close() {
    forgetPendingPicture();
    source.close?.();
  }

  const use = async () => (await attempt(() => lay(picture!))) && close();
  return (
    <Modal title="Which page shows this floor?" wide onClose={close}>
      <div className="page-preview">
        {picture ? (
          <img alt={`Page ${index + 1}`} src={`data:${picture.image.type};base64,${toBase64(picture.image.bytes)}`} />
        ) : (
          <p className="muted">Drawing the page…</p>
        )}
      </div>
      <div className="modal-actions">
        <Stepper noun="page" index={index} count={source.pageCount} onChange={setIndex} />
        <Button variant="primary" isDisabled={!picture} onPress={use}>
          Use this page
        </Button>
      </div>
    </Modal>
  );
}
