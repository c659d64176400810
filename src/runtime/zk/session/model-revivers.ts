import type { Reviver } from '../../core/stored-form.js';
import { ListModelArray } from '../../model/list-model-array.js';
import { ListModelList } from '../../model/list-model-list.js';
import { ListModelMap } from '../../model/list-model-map.js';
import { ListModelSet } from '../../model/list-model-set.js';
import type { ListModel, Selectable } from '../../model/list-model.js';
import { SimpleListModel } from '../../model/simple-list-model.js';
import type { StoredModelState } from '../../model/array-backed-model.js';

function modelReviver<Model extends Selectable & Pick<ListModel, 'getElementAt'>, Content>(
  create: () => Model,
  add: (model: Model, content: Content) => unknown,
): Reviver {
  return {
    create,
    fill(model: Model, content: Content, { multiple, selected }: StoredModelState) {
      add(model, content);
      model.multiple = multiple;
      model.selection = selected.map((index) => model.getElementAt(index));
    },
  };
}

const addElements = (model: object, elements: unknown[]): void =>
  elements.forEach((element) => (Reflect.get(model, 'elements') as unknown[]).push(element));

export const revivers = {
  ListModelList: modelReviver(() => new ListModelList(), addElements),
  ListModelArray: modelReviver(() => new ListModelArray([]), addElements),
  SimpleListModel: modelReviver(() => new SimpleListModel([]), addElements),
  ListModelSet: modelReviver(
    () => new ListModelSet(),
    (model, elements: unknown[]) => model.addAll(elements),
  ),
  ListModelMap: modelReviver(
    () => new ListModelMap(),
    (model, pairs: Map<unknown, unknown>) => model.putAll(pairs),
  ),
};
