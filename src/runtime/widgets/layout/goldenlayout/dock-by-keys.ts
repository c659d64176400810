import type { DockviewApi, IDockviewPanel } from 'dockview';

const SIDES = { ArrowLeft: 'left', ArrowRight: 'right', ArrowUp: 'top', ArrowDown: 'bottom' } as const;

type Side = (typeof SIDES)[keyof typeof SIDES];

/** The stack of panels that lies next to a panel's own, on one side. */
function neighbourOf(
  dock: DockviewApi,
  panel: IDockviewPanel,
  side: Side,
): IDockviewPanel['group'] | undefined {
  const own = panel.group.element.getBoundingClientRect();
  const gapTo = ({ left, right, top, bottom }: DOMRect): number => {
    const isBeside = top < own.bottom && bottom > own.top;
    const isOver = left < own.right && right > own.left;
    const gap = {
      left: own.left - right,
      right: left - own.right,
      top: own.top - bottom,
      bottom: top - own.bottom,
    }[side];
    return (side === 'left' || side === 'right' ? isBeside : isOver) && gap > -2 ? gap : Infinity;
  };
  return dock.groups
    .map((group) => ({ group, gap: gapTo(group.element.getBoundingClientRect()) }))
    .filter(({ gap }) => gap < Infinity)
    .sort((a, b) => a.gap - b.gap)[0]?.group;
}

/** Alt and an arrow on a tab: a panel that shares its stack gets a place of its own on that side, and one that is alone joins its neighbour. */
export function dockByKey(
  dock: DockviewApi,
  panel: IDockviewPanel,
  event: KeyboardEvent,
  takesPanels: (stack: IDockviewPanel['group']) => boolean,
): void {
  const side = SIDES[event.key as keyof typeof SIDES] as Side | undefined;
  if (!side || !event.altKey) return;
  event.preventDefault();
  event.stopPropagation();
  const isAlone = panel.group.size === 1;
  const group = isAlone ? neighbourOf(dock, panel, side) : panel.group;
  if (!group || !takesPanels(group)) return;
  panel.api.moveTo({ group, position: isAlone ? 'center' : side });
  panel.group.element.querySelector<HTMLElement>('.dv-active-tab')?.focus();
}
