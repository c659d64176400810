import { Component, componentOf } from '../../../core/component.js';
import { h, place, setAttribute } from '../../../core/dom.js';
import { fire } from '../../../core/execution.js';
import { MouseEvent } from '../../../core/mouse.js';
import { prop, withProperties } from '../../../core/property.js';
import { idOf } from '../../base/element-id.js';
import { Image } from '../image/image.js';

/** A picture whose `onClick` tells where it was clicked, and in which area. */
export class Imagemap extends Image {
  static override tag = 'imagemap';
  static override childTags = ['area'];

  protected override createElement(): HTMLElement {
    const map = h('map');
    const picture = h('img');
    map.name = idOf(map);
    picture.useMap = `#${map.name}`;
    map.onclick = (source) => {
      const area = componentOf(source.target as Node)!;
      source.preventDefault();
      if (area.isListening('onClick')) return;
      source.stopPropagation();
      fire(
        Object.assign(new MouseEvent('onClick', this).from(source), { area: area.id, areaComponent: area }),
      );
    };
    return h('span', '', picture, map);
  }

  protected override placeChildren(element: HTMLElement): void {
    place(element.lastElementChild!, this.drawChildren());
  }
}

/** A region of an image map. */
export class Area extends withProperties(Component, {
  shape: prop.choice('rect', 'rectangle', 'circle', 'circ', 'polygon', 'poly', 'default'),
  coords: prop.text(),
  tooltiptext: prop.text(),
  tabindex: prop.integer(0, (element, value) => (element.tabIndex = value)),
}) {
  static override tag = 'area';
  static override childTags = [];
  static override parentTags = ['imagemap'];

  constructor(coords?: string) {
    super();
    if (coords) this.coords = coords;
  }

  protected override createElement(): HTMLElement {
    return Object.assign(h('area', 'z-area'), { href: '#' });
  }

  protected override updateElement(element: HTMLElement): void {
    setAttribute(element, 'shape', this.shape);
    setAttribute(element, 'coords', this.coords);
    setAttribute(element, 'title', this.tooltiptext);
    setAttribute(element, 'alt', this.tooltiptext || this.id || 'Area');
  }
}
