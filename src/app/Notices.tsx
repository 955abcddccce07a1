import { TriangleAlert, X } from 'lucide-react';
import { useEffect, useState } from 'react';
import { dismiss, type Notice, useNotices } from '../store/notices.ts';
import { Button, IconButton } from '../ui/Button.tsx';

export function Notices() {
  const notices = useNotices();
  // The attribute keeps notices usable while a dialog has made the rest of the page inert.
  return (
    <section className="notices" aria-label="Notices" aria-live="polite" data-react-aria-top-layer>
      {notices.map((notice) => (
        <NoticeView key={notice.id} notice={notice} />
      ))}
    </section>
  );
}

function NoticeView({ notice: { id, message, tone, action } }: { notice: Notice }) {
  const [isHeld, setHeld] = useState(false);
  const seconds = tone === 'warning' || action ? 15 : 6;
  useEffect(() => {
    if (isHeld) return;
    const timer = setTimeout(() => dismiss(id), seconds * 1000);
    return () => clearTimeout(timer);
  }, [id, seconds, isHeld]);

  function act() {
    dismiss(id);
    action?.run();
  }

  return (
    <div
      className={`notice island notice-${tone}`}
      role={tone === 'warning' ? 'alert' : undefined}
      onPointerEnter={() => setHeld(true)}
      onPointerLeave={() => setHeld(false)}
    >
      {tone === 'warning' && <TriangleAlert size={16} aria-hidden />}
      <p>{message}</p>
      {action && <Button onPress={act}>{action.label}</Button>}
      <IconButton icon={X} label="Dismiss" onPress={() => dismiss(id)} />
    </div>
  );
}
