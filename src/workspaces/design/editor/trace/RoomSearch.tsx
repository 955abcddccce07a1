import { ScanSearch } from 'lucide-react';
import { NO_FLOOR_PLAN } from '../../../../files/file-kinds.ts';
import { Button } from '../../../../ui/Button.tsx';
import { Callout } from '../../../../ui/Callout.tsx';
import { cancelSearch, findRooms, useRoomSearch } from './find-rooms.ts';

/** The search for rooms in the picture of an empty floor: under way, failed, or on offer. */
export function RoomSearch({ floor, image }: { floor: string; image: string }) {
  const search = useRoomSearch((state) => (state.image === image ? state : null));
  if (search?.controller) {
    return (
      <div className="room-search">
        <span className="small" role="status">
          Finding the rooms…
        </span>
        <progress aria-label="Finding the rooms" value={search.share} />
        <Button onPress={cancelSearch}>Cancel</Button>
      </div>
    );
  }
  if (search?.outcome === 'none') {
    return (
      <div role="status">
        <Callout>{NO_FLOOR_PLAN} It stays here as a background, to trace.</Callout>
      </div>
    );
  }
  return (
    <Button icon={ScanSearch} onPress={() => findRooms(floor, image)}>
      Find the rooms
    </Button>
  );
}
