import { Command } from 'zulc/runtime';
import { findPlants, type Plant } from './plants.js';

export class SearchViewModel {
  keyword = '';
  plants = findPlants('');
  selected: Plant | null = null;

  @Command search(): void {
    this.plants = findPlants(this.keyword);
    this.selected = null;
  }
}
