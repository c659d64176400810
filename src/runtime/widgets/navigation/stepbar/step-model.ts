import { ListModelList } from '../../../model/list-model-list.js';

/** The steps of a stepbar. The selected element is the active step. */
export class DefaultStepModel<E = unknown> extends ListModelList<E> {
  get steps(): this {
    return this;
  }

  get activeIndex(): number {
    return Math.max(
      this.getSize() ? 0 : -1,
      this.innerList.findIndex((step) => this.isSelected(step)),
    );
  }

  set activeIndex(index: number) {
    this.activeStep = this.getElementAt(index);
  }

  get activeStep(): E {
    return this.innerList[this.activeIndex];
  }

  set activeStep(step: E) {
    this.selection = [step];
  }

  /** False at the last step. */
  next(): boolean {
    const hasNext = this.activeIndex < this.getSize() - 1;
    if (hasNext) this.activeIndex++;
    return hasNext;
  }

  /** False at the first step. */
  back(): boolean {
    const hasPrevious = this.activeIndex > 0;
    if (hasPrevious) this.activeIndex--;
    return hasPrevious;
  }
}
