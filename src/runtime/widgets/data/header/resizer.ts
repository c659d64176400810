import { Event } from '../../../core/event.js';
import { fire } from '../../../core/execution.js';
import { followPointer } from '../../../floating/drag.js';
import { ColSizeEvent } from '../events.js';
import { meshOf } from '../mesh/parts.js';
import type { HeaderElement } from './header-element.js';

const LEAST_WIDTH = 24;
const KEY_STEP = 16;

/** Gives each column the width that it has now, so that resizing one leaves the others alone. */
function fixWidths(header: HeaderElement): void {
  const headers = meshOf(header)!.headers.filter((each) => each.visible);
  const widths = headers.map((each) => `${Math.floor(each.element!.getBoundingClientRect().width)}px`);
  headers.forEach((each, index) => Object.assign(each, { hflex: '', width: widths[index] }));
}

function report(header: HeaderElement, previous: string): void {
  const mesh = meshOf(header)!;
  fire(new ColSizeEvent('onColSize', header.parent, header.columnIndex, header, header.width, previous));
  fire(new Event('onInnerWidth', mesh, `${mesh.view?.table.offsetWidth}px`));
}

/** The width of the widest content in a column. */
function contentWidth(header: HeaderElement): number {
  const { left } = header.element!.getBoundingClientRect();
  const contents = [...meshOf(header)!.view!.table.rows]
    .flatMap((row) => [...row.cells])
    .filter((cell) => cell.colSpan === 1 && Math.abs(cell.getBoundingClientRect().left - left) < 1)
    .flatMap((cell) => cell.querySelector<HTMLElement>(':scope > .z-mesh-content') ?? []);
  for (const content of contents) content.style.width = 'max-content';
  const widest = contents.reduce((most, content) => Math.max(most, content.offsetWidth + 1), LEAST_WIDTH);
  for (const content of contents) content.style.width = '';
  return widest;
}

/** The grip at a header's edge: dragging resizes the column, as do Shift and an arrow on the header. A double click fits it to its content. */
export function resizeBy(grip: HTMLElement, header: HeaderElement): void {
  grip.onpointerdown = (press) => {
    followPointer(press, () => {
      fixWidths(header);
      const previous = header.width;
      const direction = grip.matches(':dir(rtl)') ? -1 : 1;
      return {
        move: (dx) =>
          void (header.width = `${Math.max(LEAST_WIDTH, Math.round(parseFloat(previous) + dx * direction))}px`),
        end: (isCancelled) => (isCancelled ? void (header.width = previous) : report(header, previous)),
      };
    });
  };
  const { element } = header;
  if (element)
    element.onkeydown = (event) => {
      const direction = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
      if (!direction || !event.shiftKey || event.target !== element || !grip.isConnected) return;
      event.preventDefault();
      fixWidths(header);
      const previous = header.width;
      const step = direction * (grip.matches(':dir(rtl)') ? -KEY_STEP : KEY_STEP);
      header.width = `${Math.max(LEAST_WIDTH, parseFloat(previous) + step)}px`;
      report(header, previous);
    };
  grip.ondblclick = () => {
    fixWidths(header);
    const previous = header.width;
    header.width = `${contentWidth(header)}px`;
    report(header, previous);
  };
}
