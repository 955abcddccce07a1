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

export function navigate(workspace: Workspace, ...path: string[]): void {
  const view = [workspace, ...path].join('/');
  history.replaceState(null, '', view === 'design' ? location.pathname + location.search : `#view=${view}`);
  useRoute.setState({ workspace, path });
}
