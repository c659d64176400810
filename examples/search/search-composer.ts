import { Listen, ListModelList, SelectorComposer, Wire } from 'zulc/runtime';
import type { Component, Label, Listbox, Textbox, Vlayout } from 'zulc/runtime';
import { findPlants, type Plant } from './plants.js';

export class SearchComposer extends SelectorComposer {
  @Wire keyword!: Textbox;
  @Wire plants!: Listbox;
  @Wire detail!: Vlayout;
  @Wire name!: Label;
  @Wire care!: Label;
  #model = new ListModelList<Plant>();

  override doAfterCompose(component: Component): void {
    super.doAfterCompose(component);
    this.search();
  }

  @Listen('onClick = #search; onOK = #keyword')
  search(): void {
    this.plants.model = this.#model = new ListModelList(findPlants(this.keyword.value));
    this.detail.visible = false;
  }

  @Listen('onSelect = #plants')
  showDetail(): void {
    const [plant] = this.#model.selection;
    this.name.value = plant.name;
    this.care.value = plant.care;
    this.detail.visible = true;
  }
}
