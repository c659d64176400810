import type { DockviewApi, IHeaderActionsRenderer, ITabRenderer, SerializedDockview } from 'dockview';
import { h } from '../../../core/dom.js';
import { Event } from '../../../core/event.js';
import { fire } from '../../../core/execution.js';
import { addStyles } from '../../../core/styles.js';
import { libraryButton } from '../../base/library-button.js';
import type { View } from '../../base/library-element.js';
import { parseAreas, type Region } from './areas.js';
import { dockByKey } from './dock-by-keys.js';
import type { GoldenLayout, GoldenPanel } from './goldenlayout.js';

type Node = SerializedDockview['grid']['root'];

const DIRECTIONS = { north: 'above', south: 'below', east: 'right', west: 'left', stack: 'within' } as const;
/** The first arrangement is made at this size, and scaled to the stage. */
const SIZE = 10_000;

/** Lays out the panels whose areas the layout names. */
function arrange(owner: GoldenLayout, dock: DockviewApi, ids: ReadonlyMap<GoldenPanel, string>): void {
  const panelsIn = (region: Region): GoldenPanel[] =>
    'area' in region
      ? [...ids.keys()].filter((panel) => panel.area === region.area)
      : region.parts.flatMap(panelsIn);
  const nodeOf = (region: Region, size: number): Node => {
    if ('area' in region) {
      const views = panelsIn(region).map((panel) => ids.get(panel)!);
      return { type: 'leaf', size, data: { id: `area-${region.area}`, views, activeView: views[0] } };
    }
    const parts = region.parts.filter((part) => panelsIn(part).length);
    const flexes = parts.map((part) => Number(panelsIn(part)[0][region.isRow ? 'hflex' : 'vflex']));
    // A flex that all parts share says nothing, and the cells decide.
    const weights =
      flexes.every((flex) => flex > 0) && new Set(flexes).size > 1 ? flexes : parts.map((part) => part.span);
    const total = weights.reduce((sum, weight) => sum + weight, 0);
    return {
      type: 'branch',
      size,
      data: parts.map((part, index) => nodeOf(part, (SIZE * weights[index]) / total)),
    };
  };
  const whole = parseAreas(owner.areas, owner.orient === 'horizontal');
  const root = 'area' in whole ? { isRow: true, span: 1, parts: [whole] } : whole;
  const states = panelsIn(root).map((panel) => ({
    id: ids.get(panel)!,
    title: panel.title,
    contentComponent: 'panel',
    tabComponent: 'tab',
  }));
  const orientation = (root.isRow ? 'HORIZONTAL' : 'VERTICAL') as SerializedDockview['grid']['orientation'];
  dock.fromJSON({
    grid: { root: nodeOf(root, SIZE), width: SIZE, height: SIZE, orientation },
    panels: Object.fromEntries(states.map((state) => [state.id, state])),
  });
}

export async function openDockView(owner: GoldenLayout, stage: HTMLElement): Promise<View> {
  const { createDockview, css } = await import('../../adapters/dockview.js');
  addStyles(css);
  const ids = new Map<GoldenPanel, string>();
  const tabs = new Map<GoldenPanel, () => void>();
  const panelOf = (id: string): GoldenPanel => [...ids].find((entry) => entry[1] === id)![0];
  let count = 0;
  let arranged: string | undefined;
  let isUpdating = false;

  const createTab = (panel: GoldenPanel): ITabRenderer => {
    const title = h('span');
    // A tab may hold no control of its own: the keyboard closes it with Delete.
    const close = h('span', 'z-library-button z-goldenpanel-close', '×');
    Object.assign(close, { title: 'Close', ariaHidden: 'true' });
    close.onclick = () => fire(new Event('onClose', panel));
    tabs.set(panel, () => {
      title.textContent = panel.title;
      close.hidden = !panel.closable;
    });
    const element = h('div', 'z-goldenpanel-tab', title, close);
    element.dataset.panel = ids.get(panel);
    return { element, init() {} };
  };
  const createActions = (): IHeaderActionsRenderer => {
    const button = libraryButton('Maximize or restore', () => {}, '⤢');
    return {
      element: h('div', 'z-goldenpanel-tab', button),
      init({ api, group }) {
        button.onclick = () => {
          if (api.isMaximized()) api.exitMaximized();
          else api.maximize();
          if (group.activePanel)
            fire(new Event(api.isMaximized() ? 'onMaximize' : 'onMinimize', panelOf(group.activePanel.id)));
        };
      },
      dispose: () => button.remove(),
    };
  };
  const dock = createDockview(stage, {
    theme: { name: 'zulc', className: 'z-goldenlayout-theme' },
    disableFloatingGroups: true,
    disableAutoResizing: true,
    defaultTabComponent: 'tab',
    createTabComponent: ({ id }) => createTab(panelOf(id)),
    createRightHeaderActionComponent: createActions,
    createComponent: ({ id }) => ({
      element: h('div', 'z-goldenlayout-content', panelOf(id).drawElement()),
      init({ api }) {
        const panel = panelOf(id);
        api.onDidActiveChange(
          ({ isActive }) => isActive && !isUpdating && fire(new Event('onActive', panel)),
        );
        api.onDidDimensionsChange(() => !isUpdating && fire(new Event('onFlexSize', panel)));
      },
    }),
  });
  const pressOnTab = (event: KeyboardEvent): void => {
    const tab = event.target as HTMLElement;
    if (!tab.matches('.dv-tab')) return;
    const id = tab.querySelector<HTMLElement>('[data-panel]')?.dataset.panel ?? '';
    const docked = dock.getPanel(id);
    if (docked && !refuses('draggable', [docked]))
      dockByKey(
        dock,
        docked,
        event,
        (stack) => !refuses('droppable', stack.activePanel ? [stack.activePanel] : []),
      );
    if (!/^(Delete|Backspace)$/.test(event.key)) return;
    event.stopPropagation();
    tab.querySelector<HTMLElement>('.z-goldenpanel-close:not([hidden])')?.click();
    requestAnimationFrame(() => {
      if (!tab.isConnected) stage.querySelector<HTMLElement>('.dv-active-tab')?.focus();
    });
  };
  stage.addEventListener('keydown', pressOnTab, true);
  const refuses = (action: 'draggable' | 'droppable', panels: readonly { id: string }[]): boolean =>
    panels.some(({ id }) => panelOf(id)[action] === 'false');
  dock.onWillDragPanel(
    ({ panel, nativeEvent }) => refuses('draggable', [panel]) && nativeEvent.preventDefault(),
  );
  dock.onWillDragGroup(
    ({ group, nativeEvent }) => refuses('draggable', group.panels) && nativeEvent.preventDefault(),
  );
  dock.onWillShowOverlay((event) => {
    const shown = event.group?.activePanel;
    if (shown && refuses('droppable', [shown])) event.preventDefault();
  });
  dock.onDidMovePanel(({ panel }) => {
    fire(new Event('onPanelDrop', panelOf(panel.id)));
    fire(new Event('onMatrixUpdate', owner));
  });

  const add = (panel: GoldenPanel, id: string): void => {
    const isPlaced = (other: GoldenPanel): boolean => !!dock.getPanel(ids.get(other) ?? '');
    const fellow = [...ids.keys()].find(
      (other) => other.area && other.area === panel.area && isPlaced(other),
    );
    const edge = owner.orient === 'vertical' ? 'south' : 'east';
    const { target, side } = panel.placement ?? { target: fellow, side: fellow ? 'stack' : edge };
    const position =
      target && isPlaced(target)
        ? { referencePanel: ids.get(target)!, direction: DIRECTIONS[side] }
        : { direction: DIRECTIONS[side === 'stack' ? edge : side] };
    dock.addPanel({ id, component: 'panel', title: panel.title, position });
  };
  const resize = (): void => {
    isUpdating = true;
    dock.layout(stage.clientWidth || SIZE, stage.clientHeight || SIZE);
    isUpdating = false;
  };
  return {
    update() {
      const panels = (owner.children as GoldenPanel[]).filter((panel) => panel.visible);
      isUpdating = true;
      for (const [panel, id] of ids) {
        if (panels.includes(panel)) continue;
        dock.getPanel(id)?.api.close();
        ids.delete(panel);
        tabs.delete(panel);
      }
      for (const panel of panels) if (!ids.has(panel)) ids.set(panel, `panel-${++count}`);
      const arrangement = `${owner.orient} ${owner.areas}`;
      if (arranged !== arrangement) {
        dock.clear();
        dock.layout(SIZE, SIZE);
        if (owner.areas.trim()) arrange(owner, dock, ids);
      }
      arranged = arrangement;
      for (const [panel, id] of ids) {
        if (!dock.getPanel(id)) add(panel, id);
        dock.getPanel(id)!.api.setTitle(panel.title);
        tabs.get(panel)?.();
      }
      resize();
    },
    resize,
    destroy() {
      isUpdating = true;
      stage.removeEventListener('keydown', pressOnTab, true);
      dock.dispose();
    },
  };
}
