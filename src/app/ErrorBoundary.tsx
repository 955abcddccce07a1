import { Component, type ReactNode } from 'react';
import { hasUnsavedWork } from '../store/autosave.ts';
import { messageOf } from '../store/notices.ts';
import { usePlanStore } from '../store/plan-store.ts';
import { Button } from '../ui/Button.tsx';
import { saveAsFile } from './file-commands.ts';

/** Takes the place of a view that failed to draw, until the plan changes. */
export class ErrorBoundary extends Component<{ children: ReactNode }, { failure: string | null }> {
  override state = { failure: null };
  private unsubscribe?: () => void;

  static getDerivedStateFromError(error: unknown) {
    return { failure: messageOf(error) };
  }

  override componentDidMount() {
    this.unsubscribe = usePlanStore.subscribe(() => this.state.failure !== null && this.setState({ failure: null }));
  }

  override componentWillUnmount() {
    this.unsubscribe?.();
  }

  override render() {
    if (this.state.failure === null) return this.props.children;
    return (
      <div className="app-message stack" role="alert">
        <h2>This view could not be drawn</h2>
        <p>
          {hasUnsavedWork() ? 'Download your plan to be sure of keeping it.' : 'Your plan is saved on this device.'}
        </p>
        <p className="muted small">{this.state.failure}</p>
        <div className="row">
          <Button variant="primary" icon={saveAsFile.icon} onPress={saveAsFile.run}>
            Download the plan
          </Button>
          <Button onPress={() => location.reload()}>Reload</Button>
        </div>
      </div>
    );
  }
}
