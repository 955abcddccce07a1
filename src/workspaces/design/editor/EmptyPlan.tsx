import { Image, Square } from 'lucide-react';
import { setTool } from '../../../store/editor-store.ts';
import { Button } from '../../../ui/Button.tsx';

export function EmptyPlan() {
  return (
    <div className="empty-plan stack">
      <h2>Draw the home</h2>
      <p className="muted">
        Drag out its rooms, click their walls to add doors, and then place the sensors that you might buy.
      </p>
      <div className="row">
        <Button variant="primary" icon={Square} onPress={() => setTool('room')}>
          Draw a room
        </Button>
        <Button icon={Image} onPress={() => setTool('trace')}>
          Trace a picture
        </Button>
      </div>
    </div>
  );
}
