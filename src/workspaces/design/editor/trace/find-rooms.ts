import { create } from 'zustand';
import type { Label } from '../../../../files/picture/labels.ts';
import { setTool, showFloor } from '../../../../store/editor-store.ts';
import { messageOf, notify } from '../../../../store/notices.ts';
import { openReview } from '../../review/review-store.ts';

/** The latest search of a picture for rooms. */
interface Search {
  image: string;
  labels: Label[];
  /** Set while it runs. */
  controller?: AbortController;
  share?: number;
  outcome?: 'added' | 'none' | 'late';
}

export const useRoomSearch = create<Search>(() => ({ image: '', labels: [] }));
const { getState, setState } = useRoomSearch;

export const cancelSearch = (): void => getState().controller?.abort();

/** Looks for rooms in the picture of an empty floor, and opens the review of what is found. */
export async function findRooms(floor: string, image: string, given?: Label[]): Promise<void> {
  cancelSearch();
  const controller = new AbortController();
  const { signal } = controller;
  const labels = given ?? (getState().image === image ? getState().labels : []);
  setState({ image, labels, controller }, true);
  try {
    const { addPictureRooms } = await import('../../../../store/picture-rooms.ts');
    const outcome = await addPictureRooms(floor, labels, { signal, onShare: (share) => setState({ share }) });
    setState({ outcome });
    if (outcome !== 'added') return;
    showFloor(floor);
    setTool('select');
    openReview();
  } catch (error) {
    if (!signal.aborted) notify(`The rooms could not be found. ${messageOf(error)}`, { tone: 'warning' });
  } finally {
    if (getState().controller === controller) setState({ controller: undefined });
  }
}
