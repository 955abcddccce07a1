import { useEffect, useLayoutEffect } from 'react';
import type { Viewport } from '../../../canvas/viewport.ts';
import { ZOOM_STEP } from '../../../canvas/ZoomControls.tsx';
import { itemAnchor } from '../../../drawing/anchors.ts';
import { extentOf } from '../../../drawing/extent.ts';
import { boxOf, cornersOf, outlineOfBackground } from '../../../plan/geometry/boxes.ts';
import { levelOf } from '../../../plan/geometry/places.ts';
import { byId } from '../../../plan/ids.ts';
import { showFloor, useEditor } from '../../../store/editor-store.ts';
import { currentPlan, onPlanOpened } from '../../../store/plan-store.ts';
import type { Command } from '../../../ui/command.ts';

/** Fits the plan, with the picture of the floor that is showing. A review needs none of its margins and captions. */
export function fitPlan(viewport: Viewport): void {
  const plan = currentPlan();
  const { floor } = useEditor.getState();
  const isInReview = plan.doubts.some((doubt) => doubt.floor === floor && doubt.topic);
  const background = isInReview ? undefined : byId(plan.floors).get(floor)?.background;
  const drawn = background && plan.rooms.length === 0 ? [] : cornersOf(extentOf(plan));
  viewport.getState().fit(boxOf([...drawn, ...(background ? outlineOfBackground(background) : [])]));
}

function changeFloor(step: number): void {
  const next = currentPlan().floors[levelOf(currentPlan(), useEditor.getState().floor) + step];
  if (next) showFloor(next.id);
}

/** Fits each plan that is opened and brings revealed items into view. Returns the commands that change the view. */
export function useCameraCommands(viewport: Viewport): Command[] {
  useLayoutEffect(() => {
    fitPlan(viewport);
    return onPlanOpened(() => fitPlan(viewport));
  }, [viewport]);

  const revealed = useEditor((state) => state.revealed);
  useEffect(() => {
    const anchor = revealed && itemAnchor(currentPlan(), revealed, useEditor.getState().floor);
    if (anchor) viewport.getState().bringIntoView(anchor.at);
  }, [revealed, viewport]);

  const { zoom } = viewport.getState();
  return [
    { label: 'Zoom in', shortcut: ['+', '='], run: () => zoom(ZOOM_STEP) },
    { label: 'Zoom out', shortcut: '-', run: () => zoom(1 / ZOOM_STEP) },
    { label: 'Fit the plan', shortcut: ['F', 'Shift+1'], run: () => fitPlan(viewport) },
    { label: 'Floor above', shortcut: ']', run: () => changeFloor(1) },
    { label: 'Floor below', shortcut: '[', run: () => changeFloor(-1) },
  ];
}
