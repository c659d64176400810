import { afterDraw } from '../../core/batch.js';
import { componentOf, type Component } from '../../core/component.js';
import { focusedElement, rootOf } from '../../core/dom.js';
import { fire } from '../../core/execution.js';
import { oncePerElement } from '../../core/feature.js';
import { dragText } from '../../messages/english/drag.js';
import { inLanguage } from '../../messages/messages.js';
import { accepts, canDrag, DragMarks, type Draggable } from './drop-targets.js';
import { DropEvent } from './events.js';

const CONTROL = 'a[href],button,input,select,textarea,[contenteditable]';
/** A listbox or tree keeps the focus itself, and names its current row. */
const IN_LIST = '.z-listitem,.z-listcell,.z-listgroup,.z-treerow,.z-treecell,.z-treeitem';
const STEPS: Record<string, number | undefined> = {
  ArrowDown: 1,
  ArrowRight: 1,
  ArrowUp: -1,
  ArrowLeft: -1,
  Tab: 1,
};
const LONGEST_NAME = 40;

const drawnIn = (root: Component): Component[] =>
  [root, ...root.children.flatMap(drawnIn)].filter((each) => each.element);

function targetsFor(dragged: Draggable): Component[] {
  const reachable = dragged.element!.closest('[aria-modal]') ?? rootOf(dragged.element!);
  return drawnIn(dragged.page!).filter(
    (each) =>
      each !== dragged &&
      accepts(each, dragged) &&
      reachable.contains(each.element) &&
      each.element!.checkVisibility(),
  );
}

function draggableAt(focused: Element): Draggable | null {
  const row = rootOf(focused).getElementById(focused.getAttribute('aria-activedescendant') ?? '');
  const start = row?.matches('.z-draggable') ? row : (row?.querySelector('.z-draggable') ?? row ?? focused);
  let component = componentOf(start);
  while (component && !canDrag(component)) component = component.parent;
  return component;
}

function startDrag(dragged: Draggable, targets: Component[]): void {
  const element = dragged.element!;
  const marks = new DragMarks(element);
  const controller = new AbortController();
  const options = { signal: controller.signal, capture: true };
  const follows = (target: Component): number =>
    element.compareDocumentPosition(target.element!) & Node.DOCUMENT_POSITION_FOLLOWING;
  let index = Math.max(0, targets.findIndex(follows));

  const aim = (step: number): void => {
    index = (index + step + targets.length) % targets.length;
    const over = targets[index].element;
    if (!over) return marks.aimAt(null);
    over.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    const { x, y, height } = over.getBoundingClientRect();
    const name =
      over.ariaLabel || over.title || over.innerText.trim().slice(0, LONGEST_NAME) || targets[index].tag;
    marks.aimAt(targets[index]);
    marks.ghost.textContent = dragText('dropOn', name, index + 1, targets.length);
    marks.ghost.style.translate = `${Math.max(0, x) + 12}px ${Math.max(0, y + Math.min(height, 32) - 4)}px`;
  };
  const cancel = (): void => {
    controller.abort();
    marks.remove();
  };
  const drop = (): void => {
    const { target } = marks;
    cancel();
    if (target?.page) fire(new DropEvent('onDrop', target, dragged));
    // A listener that moves the component takes the focus from it.
    afterDraw(() => focusedElement() === document.body && dragged.element?.focus());
  };
  const press = (event: KeyboardEvent): void => {
    const step = STEPS[event.key];
    if (step) aim(event.shiftKey ? -step : step);
    else if (event.key === 'Escape') cancel();
    else if (event.key !== 'Enter' && event.key !== ' ') return;
    else if (!event.repeat) drop();
    event.preventDefault();
    event.stopPropagation();
  };
  marks.ghost.role = 'alert';
  aim(0);
  document.addEventListener('keydown', press, options);
  document.addEventListener('pointerdown', cancel, options);
  dragged.onUndraw(() => controller.signal.aborted || cancel());
}

const watchKeys = oncePerElement((_page, root) => {
  const press = (event: KeyboardEvent): void => {
    const focused = event.target as Element;
    const isSpace = event.key === ' ' && focused.matches('[data-drag-stop]');
    if (event.repeat || !(isSpace || (event.key === 'Enter' && event.altKey))) return;
    const dragged = draggableAt(focused);
    const targets = dragged?.element ? targetsFor(dragged) : [];
    if (!targets.length) return;
    event.preventDefault();
    event.stopPropagation();
    startDrag(dragged!, targets);
  };
  root.addEventListener('keydown', press, true);
});

/** Lets the keyboard reach a draggable component, pick it up, choose among the targets and drop it. */
export function dragByKeys(component: Draggable, element: HTMLElement): void {
  const { page } = component;
  const isOn = canDrag(component);
  if (page?.element) watchKeys(page, page.element);
  inLanguage(() => (element.ariaDescription = isOn ? dragText('dragHint') : null));
  const needsStop =
    isOn &&
    !element.matches(`${CONTROL},${IN_LIST},[tabindex]:not([tabindex="-1"])`) &&
    !element.querySelector(CONTROL);
  if (needsStop) element.tabIndex = 0;
  else if (isOn || !('dragStop' in element.dataset)) return;
  else element.removeAttribute('tabindex');
  element.toggleAttribute('data-drag-stop', needsStop);
}
