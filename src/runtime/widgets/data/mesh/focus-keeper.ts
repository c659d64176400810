import { focusedElement } from '../../../core/dom.js';
import { focusHeirs, tabbablesIn } from '../../../floating/focus.js';
import type { MeshView } from './mesh-view.js';

/** A control, with its row's line and its place among the controls of that row. */
interface Place {
  readonly control: Element;
  readonly line: number;
  readonly index: number;
}

/** When the row that has the focus is rendered anew, as after a refresh, the same control of the new row takes it. */
export class FocusKeeper {
  #place: Place | undefined;

  constructor(private readonly view: MeshView) {
    view.table.addEventListener('focusin', ({ target }) => this.#note(target as HTMLElement));
    // A control that is being removed loses the focus too, but is gone a moment later.
    view.table.addEventListener('focusout', ({ target }) =>
      queueMicrotask(() => {
        if (this.#place?.control === target && this.#place.control.isConnected) this.#place = undefined;
      }),
    );
  }

  /** Call it after the rows were drawn. While placeholders stand for them, it waits. */
  restore(): void {
    const { mesh, table } = this.view;
    const place = this.#place;
    if (!place || place.control.isConnected) return;
    if (focusedElement() !== document.body) return void (this.#place = undefined);
    const row = (mesh.shown.find(({ line }) => line === place.line) ?? mesh.shown.at(-1))?.row.element;
    if (table.ariaBusy && (!row || row.matches('.z-mesh-placeholder'))) return;
    this.#place = undefined;
    ((row && tabbablesIn(row)[place.index]) ?? table).focus({ preventScroll: true });
  }

  #note(control: HTMLElement): void {
    const found = this.view.rowAround(control);
    const place = found && {
      control,
      line: found.line,
      index: tabbablesIn(found.row.element!).indexOf(control),
    };
    this.#place = place;
    focusHeirs.set(control, () => {
      this.#place = place;
      this.restore();
    });
  }
}
