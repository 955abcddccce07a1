import { create } from 'zustand';

export const WORKSPACES = { design: 'Design', explain: 'Explain', classroom: 'Classroom' };
export type Workspace = keyof typeof WORKSPACES;

/** Where in the page the user is. It is kept in the address, as in `#view=classroom/lessons/2`. */
export interface Route {
  workspace: Workspace;
  /** What follows the workspace's name. Each workspace reads its own, and ignores what it does not know. */
  path: string[];
}

export const addressParameters = (): URLSearchParams => new URLSearchParams(location.hash.slice(1));

export function routeInAddress(): Route {
  const [workspace = '', ...path] = (addressParameters().get('view') ?? '').split('/');
  return Object.hasOwn(WORKSPACES, workspace)
    ? { workspace: workspace as Workspace, path }
    : { workspace: 'design', path: [] };
}

export const useRoute = create<Route>(routeInAddress);

function addressOf({ workspace, path }: Route): string {
  const view = [workspace, ...path].join('/');
  return view === 'design' ? location.pathname + location.search : `#view=${view}`;
}

/** Goes to a view, from which the browser's Back returns. */
export function navigate(workspace: Workspace, ...path: string[]): void {
  const address = addressOf({ workspace, path });
  if (address !== addressOf(useRoute.getState())) history.pushState(null, '', address);
  useRoute.setState({ workspace, path });
}

/** Goes to a view in place of the address that is showing. */
export function replaceRoute(route: Route): void {
  history.replaceState(null, '', addressOf(route));
  useRoute.setState(route);
}
