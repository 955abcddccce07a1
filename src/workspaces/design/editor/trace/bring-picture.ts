import { useEffect } from 'react';
import { create } from 'zustand';
import { sumOf } from '../../../../collections/lists.ts';
import { LIMITS, refuseLargerThan } from '../../../../files/limits.ts';
import { setBackground } from '../../../../plan/edits/backgrounds.ts';
import { newId } from '../../../../plan/ids.ts';
import { imagesInUse } from '../../../../plan/plan.ts';
import { setTool, useEditor } from '../../../../store/editor-store.ts';
import { attempt } from '../../../../store/notices.ts';
import { addImage, currentDocument, editOrThrow } from '../../../../store/plan-store.ts';
import { InputError } from '../../../../text/input-error.ts';
import { pickFile } from '../../../../ui/device-files.ts';
import { isPictureFile, type Picture, type PictureSource, readImage } from './pictures.ts';

/** A PDF that is waiting for one of its pages to be chosen. */
export const usePendingPages = create<{ source: PictureSource | null }>(() => ({ source: null }));

/** Lays a picture under the floor that is showing. */
export function layPicture({ image, aspect }: Picture): void {
  const inUse = [...imagesInUse(currentDocument()).values(), image];
  if (sumOf(inUse, ({ bytes }) => bytes.length) > LIMITS.allPicturesBytes) {
    throw new InputError('The plan has as many pictures as a file can hold. Remove one that has been traced.');
  }
  const id = newId('image');
  addImage(id, image);
  editOrThrow((plan) => setBackground(plan, useEditor.getState().floor, id, aspect));
  setTool('trace');
}

const bringPicture = (file: File) =>
  attempt(async () => {
    const source = await openPictures(file);
    if (source.pageCount > 1) return usePendingPages.setState({ source });
    layPicture(await source.page(0).finally(source.close));
  }, `“${file.name}” was not added. `);

export async function pickPicture(): Promise<void> {
  const file = await pickFile('image/*', 'application/pdf');
  if (file) await bringPicture(file);
}

/** Takes a picture that is dropped on the page or pasted into it. */
export function useDroppedPictures(): void {
  useEffect(() => {
    function take(event: Event, data: DataTransfer | null) {
      const file = [...(data?.files ?? [])].find(isPictureFile);
      if (!file) return;
      event.preventDefault();
      void bringPicture(file);
    }
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    addEventListener('drop', (event) => take(event, event.dataTransfer), options);
    addEventListener('paste', (event) => take(event, event.clipboardData), options);
    return () => listening.abort();
  }, []);
}

async function openPictures(file: File): Promise<PictureSource> {
  if (file.size === 0) throw new InputError('The file is empty.');
  refuseLargerThan(LIMITS.pictureBytes, file.size);
  const isPdf = (await file.slice(0, 1024).text()).includes('%PDF-');
  return isPdf ? (await import('./pdf-pages.ts')).openPdf(file) : { pageCount: 1, page: () => readImage(file) };
}
