import { h } from '../../../core/dom.js';
import { fire } from '../../../core/execution.js';
import { libraryButton } from '../../base/library-button.js';
import { PagingEvent } from '../../data/events.js';
import { RotationEvent, ZoomEvent, type Pdfviewer } from './pdfviewer.js';

export function firePaging(owner: Pdfviewer): void {
  fire(new PagingEvent('onPaging', owner, owner as never, owner.activePage));
}

/** The viewer's buttons, and what brings them up to date. */
export function pdfToolbar(owner: Pdfviewer): { element: HTMLElement; update(): void } {
  const zoomButton = (label: string, symbol: string, act: () => void): HTMLElement => {
    const press = async (): Promise<void> => {
      act();
      await owner.view?.update();
      fire(new ZoomEvent('onZoom', owner, owner.scale));
    };
    return libraryButton(label, press, symbol);
  };
  const rotate = (): void => {
    owner.rotateClockwise();
    fire(new RotationEvent('onRotate', owner, owner.rotation));
  };
  const previous = libraryButton('Previous page', () => owner.previousPage() && firePaging(owner), '‹');
  const next = libraryButton('Next page', () => owner.nextPage() && firePaging(owner), '›');
  const number = Object.assign(h('input', 'z-pdfviewer-page'), {
    type: 'number',
    min: '1',
    ariaLabel: 'Page',
  });
  const count = h('span');
  const percent = h('span');
  number.onchange = () => {
    owner.activePage = Math.max(0, Math.min(owner.pageCount, number.valueAsNumber || 1) - 1);
    owner.redraw();
    firePaging(owner);
  };
  const element = h(
    'div',
    'z-library-toolbar',
    previous,
    number,
    count,
    next,
    zoomButton('Zoom out', '−', () => owner.zoomOut()),
    percent,
    zoomButton('Zoom in', '+', () => owner.zoomIn()),
    zoomButton('Fit to width', '↔', () => (owner.zoom = 'fit-page-width')),
    libraryButton('Rotate', rotate, '↻'),
    libraryButton('Full screen', () => owner.toggleFullscreen(), '⤢'),
  );
  return {
    element,
    update() {
      element.hidden = owner.children.length > 0;
      number.value = `${owner.activePage + 1}`;
      count.textContent = `/ ${owner.pageCount}`;
      percent.textContent = `${Math.round(owner.scale * 100)}%`;
      previous.disabled = owner.activePage <= 0;
      next.disabled = owner.activePage >= owner.pageCount - 1;
    },
  };
}
