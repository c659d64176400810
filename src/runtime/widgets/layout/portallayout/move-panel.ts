import { afterDraw } from '../../../core/batch.js';
import { componentOf, type Component } from '../../../core/component.js';
import { h } from '../../../core/dom.js';
import { Event } from '../../../core/event.js';
import { execute } from '../../../core/execution.js';
import { followPointer, type Drag } from '../../../floating/drag.js';
import type { Panel } from '../../container/panel/panel.js';
import type { Portalchildren, Portallayout } from './portallayout.js';

/** The user moved a panel of a portal. */
export class PortalMoveEvent extends Event {
  constructor(
    name: string,
    target: Component | null,
    readonly from: Portalchildren,
    readonly to: Portalchildren,
    readonly dragged: Panel,
    readonly droppedIndex: number,
  ) {
    super(name, target);
  }
}

/** The user dropped a panel of a portal, which has not moved yet. */
export class PortalDropEvent extends PortalMoveEvent {
  defaultPrevented = false;

  /** Leaves the panel where it was. */
  preventDefault(): void {
    this.defaultPrevented = true;
  }
}

function move(portal: Portallayout, panel: Panel, column: number, row: number): void {
  const [from, to] = [panel.parent, portal.children[column]] as Portalchildren[];
  if (!to || row < 0) return;
  const index = Math.min(row, to.children.filter((each) => each !== panel).length);
  if (to === from && from.children[index] === panel) return;
  execute(() => {
    const drop = new PortalDropEvent('onPortalDrop', portal, from, to, panel, index);
    portal.dispatchEvent(drop);
    if (drop.defaultPrevented) return;
    portal.setPanel(panel, column, index);
    portal.dispatchEvent(new PortalMoveEvent('onPortalMove', portal, from, to, panel, index));
  }, portal.page);
}

function startDrag(portal: Portallayout, panel: Panel): Drag {
  const element = panel.element!;
  const isVertical = portal.orient === 'vertical';
  const marker = h('div', 'z-portallayout-marker');
  let [column, row] = portal.getPosition(panel);
  element.classList.add('z-portallayout-dragged');
  return {
    move(dx, dy, { clientX, clientY }) {
      element.style.translate = `${dx}px ${dy}px`;
      const under = portal.children.findIndex((each) => {
        const { left, right, top, bottom } = each.element!.getBoundingClientRect();
        return isVertical ? clientX >= left && clientX < right : clientY >= top && clientY < bottom;
      });
      if (under >= 0) column = under;
      const others = portal.children[column].children
        .filter((each) => each !== panel)
        .map((each) => each.element!);
      row = others.filter((other) => {
        const { x, y, width, height } = other.getBoundingClientRect();
        return isVertical ? y + height / 2 < clientY : x + width / 2 < clientX;
      }).length;
      portal.children[column].element!.lastElementChild!.insertBefore(marker, others[row] ?? null);
    },
    end(isCancelled) {
      marker.remove();
      element.style.translate = '';
      element.classList.remove('z-portallayout-dragged');
      if (!isCancelled) move(portal, panel, column, row);
    },
  };
}

export function watchPanels(portal: Portallayout, element: HTMLElement): void {
  const panelOf = ({ target }: UIEvent): Panel | undefined => {
    const panel = componentOf((target as Element).closest('.z-panel-header')) as Panel | null;
    return panel?.parent?.parent === portal && panel.draggable !== 'false' && !panel.maximized
      ? panel
      : undefined;
  };
  element.addEventListener('pointerdown', (press) => {
    const panel = panelOf(press);
    if (panel && !(press.target as Element).closest('button,a,input,select'))
      followPointer(press, () => startDrag(portal, panel));
  });
  element.addEventListener('keydown', (event) => {
    const panel = panelOf(event);
    if (!panel || !event.altKey || !event.key.startsWith('Arrow')) return;
    event.preventDefault();
    const step = /Right|Down/.test(event.key) ? 1 : -1;
    const isAcross = /Left|Right/.test(event.key) === (portal.orient === 'vertical');
    const [column, row] = portal.getPosition(panel);
    move(portal, panel, isAcross ? column + step : column, isAcross ? row : row + step);
    afterDraw(() => (event.target as HTMLElement).focus());
  });
}
