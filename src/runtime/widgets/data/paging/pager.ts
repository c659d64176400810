import { fire } from '../../../core/execution.js';
import type { Pageable } from '../../../model/list-model.js';
import { PagingEvent } from '../events.js';
import type { Mesh } from '../mesh/mesh.js';
import { setting } from '../settings.js';
import { Paging } from './paging.js';

/** Keeps a grid, listbox or tree, its paging component and its model on the same page. */
export class Pager {
  /** What holds the page, in the paging mold: the mesh's own component, or one from outside. */
  paging: Paging | null = null;
  /** The mesh's own components: none, one, or two for `pagingPosition="both"`. */
  own: Paging[] = [];
  #model: Pageable | null = null;
  #isTelling = false;

  constructor(private readonly mesh: Mesh) {}

  /** Follows a change of `mold`, `paginal` or `pagingPosition`. */
  link(): void {
    const { mesh } = this;
    const outside = mesh.assigned.paginal as Paging | null | undefined;
    const isPaged = mesh.mold === 'paging';
    const count = !isPaged || outside ? 0 : mesh.pagingPosition === 'both' ? 2 : 1;
    for (const paging of this.own.splice(count)) paging.detach();
    while (this.own.length < count) {
      const paging = Object.assign(new Paging(), { detailed: true });
      if (this.own.length) paging.addEventListener('onPaging', () => this.paging?.turnTo(paging.activePage));
      this.own.push(paging);
      mesh.appendChild(paging);
    }
    const paging = isPaged ? (outside ?? this.own[0]) : null;
    if (paging === this.paging) return;
    this.paging?.watchers.delete(this.#changed);
    this.paging?.sizes.delete(this);
    this.paging?.removeEventListener('onPaging', this.#passOn);
    this.paging = paging;
    if (!paging) return;
    for (const name of ['pageSize', 'activePage'] as const)
      if (name in mesh.assigned) paging[name] = mesh.assigned[name] as number;
    if (mesh.pagingDisabled) paging.disabled = true;
    paging.watchers.add(this.#changed);
    paging.addEventListener('onPaging', this.#passOn);
    if (this.#model) this.#adoptChosen();
  }

  /** Follows the page of a model, until what it returns is called. */
  follow(model: Pageable): () => void {
    this.#model = model;
    this.#adoptChosen();
    model.addPagingEventListener(this.#adopt);
    return () => {
      model.removePagingEventListener(this.#adopt);
      this.#model = null;
    };
  }

  /** Brings all up to date with the number of lines, and gives the first line of the page and the one after it. */
  range(): [start: number, end: number] {
    const { paging, mesh } = this;
    const { count } = mesh.source;
    if (!paging) return [0, count];
    // Where several share one paging, it has pages enough for the longest.
    paging.totalSize = Math.max(...paging.sizes.set(this, count).values());
    const { activePage, pageSize, disabled, detailed, mold, autohide } = paging;
    if (this.own[1])
      Object.assign(this.own[1], {
        totalSize: count,
        pageSize,
        activePage,
        disabled,
        detailed,
        mold,
        autohide,
      });
    if (this.#model && count) {
      this.#isTelling = true;
      Object.assign(this.#model, { pageSize, activePage });
      this.#isTelling = false;
    }
    return [Math.min(count, activePage * pageSize), Math.min(count, (activePage + 1) * pageSize)];
  }

  /** Custom attributes arrive after the mold, so this waits for the first rendering. */
  applySettings(): void {
    const [paging] = this.own;
    if (paging && !('autohide' in paging.assigned))
      paging.autohide = setting(this.mesh, 'autohidePaging') !== 'false';
  }

  /** A model's defaults give way to what the page says. */
  #adoptChosen(): void {
    const { paging } = this;
    const model = this.#model!;
    if (paging && model.pageSize !== 20 && !('pageSize' in paging.assigned)) paging.pageSize = model.pageSize;
    if (paging && model.activePage) paging.activePage = model.activePage;
  }

  readonly #adopt = (): void => {
    const { pageSize, activePage } = this.#model!;
    if (this.paging && !this.#isTelling) Object.assign(this.paging, { pageSize, activePage });
  };

  readonly #changed = (): void => this.mesh.requestRefresh();

  readonly #passOn = ({ pageable, activePage }: PagingEvent): void => {
    this.range();
    fire(new PagingEvent('onPaging', this.mesh, pageable, activePage));
  };
}
