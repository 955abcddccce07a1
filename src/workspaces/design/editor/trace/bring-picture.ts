import { useEffect } from 'react';
import { create } from 'zustand';
import { sumOf } from '../../../../collections/lists.ts';
import { drawingFormatOf, refuseUnlessDrawable } from '../../../../files/file-kinds.ts';
import { LIMITS, refuseLargerThan } from '../../../../files/limits.ts';
import { setBackground } from '../../../../plan/edits/backgrounds.ts';
import { roomsOn } from '../../../../plan/geometry/places.ts';
import { newId } from '../../../../plan/ids.ts';
import { imagesInUse, newPlan } from '../../../../plan/plan.ts';
import { setTool, useEditor } from '../../../../store/editor-store.ts';
import { attempt } from '../../../../store/notices.ts';
import { useOpenedPicture } from '../../../../store/open-file.ts';
import { addImage, currentDocument, currentPlan, editOrThrow } from '../../../../store/plan-store.ts';
import { openAsNew } from '../../../../store/saved-plans.ts';
import { InputError } from '../../../../text/input-error.ts';
import { pickFile } from '../../../../ui/device-files.ts';
import { findRooms } from './find-rooms.ts';
import { isPictureFile, type Picture, type PictureSource, readImage } from './pictures.ts';

interface Pending {
  /** A picture that was dropped on a floor with rooms, and may be meant for a new plan. */
  dropped?: File;
  /** A PDF, one of whose pages is to be chosen. */
  pages?: { source: PictureSource; lay(picture: Picture): Promise<void> };
}

/** What is waiting for an answer from the user. */
export const usePendingPicture = create<Pending>(() => ({}));

export const forgetPendingPicture = (): void => usePendingPicture.setState({}, true);

const hasRooms = () => roomsOn(currentPlan(), useEditor.getState().floor).length > 0;

/** Lays a picture under the floor that is showing, and looks for its rooms if the floor has none. */
function layPicture({ image, aspect, labels = [] }: Picture): void {
  const inUse = [...imagesInUse(currentDocument()).values(), image];
  if (sumOf(inUse, ({ bytes }) => bytes.length) > LIMITS.allPicturesBytes) {
    throw new InputError('The plan has as many pictures as a file can hold. Remove one that has been traced.');
  }
  const [id, { floor }] = [newId('image'), useEditor.getState()];
  addImage(id, image);
  editOrThrow((plan) => setBackground(plan, floor, id, aspect));
  setTool('trace');
  if (!hasRooms()) void findRooms(floor, id, labels);
}

/** The open plan is left only once the picture has been read. */
export function bringPicture(file: File, into: 'this-floor' | 'new-plan'): Promise<boolean> {
  async function lay(picture: Picture) {
    const name = file.name.replace(/\.\w+$/, '').trim() || 'Imported home';
    if (into === 'new-plan') await openAsNew({ plan: { ...newPlan(), name }, images: new Map() }, { untouched: true });
    layPicture(picture);
  }
  return attempt(
    async () => {
      const source = await openPictures(file);
      if (source.pageCount > 1) return usePendingPicture.setState({ pages: { source, lay } }, true);
      await lay(await source.page(0).finally(source.close));
    },
    `“${file.name}” was not ${into === 'new-plan' ? 'opened' : 'added'}. `,
  );
}

export async function pickPicture(): Promise<void> {
  const file = await pickFile('image/*', 'application/pdf');
  if (file) await bringPicture(file, 'this-floor');
}

/** Takes a picture that is opened as a file, dropped on the page or pasted into it. */
export function useIncomingPictures(): void {
  const opened = useOpenedPicture((state) => state.file);
  useEffect(() => {
    if (!opened || opened !== useOpenedPicture.getState().file) return;
    useOpenedPicture.setState({ file: null });
    void bringPicture(opened, 'new-plan');
  }, [opened]);

  useEffect(() => {
    function take(event: Event, data: DataTransfer | null) {
      const file = [...(data?.files ?? [])].find(isPictureFile);
      if (!file) return;
      event.preventDefault();
      if (hasRooms() && useEditor.getState().tool !== 'trace') usePendingPicture.setState({ dropped: file });
      else void bringPicture(file, 'this-floor');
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
  const format = await drawingFormatOf(file, file.name);
  if (format) refuseUnlessDrawable(format);
  if (format === 'PDF') return (await import('./pdf-pages.ts')).openPdf(file);
  return { pageCount: 1, page: () => readImage(file, format === 'SVG') };
}
