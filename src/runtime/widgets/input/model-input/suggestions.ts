import { track } from '../../../core/execution.js';
import { elementsOf, hasSubModel, type ListModel } from '../../../model/list-model.js';
import { toListModel, type ModelSource } from '../../../model/to-list-model.js';

/** The elements to offer: all of a model's, or those that a sub-model gave for the text last asked about. */
export class Suggestions {
  /** Whether the model answers with promises, so that it should not be asked at every key. */
  remote = false;
  readonly #arrived: () => void;
  #answer: { model: ListModel; text: string; elements: unknown[] } | undefined;

  constructor(arrived: () => void) {
    this.#arrived = arrived;
  }

  elementsFor(model: ListModel | null, text: string): unknown[] {
    if (!hasSubModel(model)) return model ? elementsOf(model) : [];
    const last = this.#answer?.model === model ? this.#answer : undefined;
    if (this.remote && last?.text === text) return last.elements;
    const answer = (this.#answer = { model, text, elements: last?.elements ?? [] });
    const take = (source: ModelSource | null): void => {
      answer.elements = elementsOf(toListModel(source ?? [])!);
    };
    const result = model.getSubModel(text, -1);
    this.remote = result instanceof Promise;
    if (result instanceof Promise) {
      // A slow answer to earlier text must not replace a later one.
      track(result.then(take).then(() => answer === this.#answer && this.#arrived()));
    } else {
      take(result);
    }
    return answer.elements;
  }
}
