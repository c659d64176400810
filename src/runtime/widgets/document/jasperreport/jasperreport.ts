import { h, setAttribute } from '../../../core/dom.js';
import { HtmlBasedComponent } from '../../../core/html-based-component.js';
import { prop, withProperties } from '../../../core/property.js';
import { resolveUrl } from '../../../core/url.js';
import { Library } from '../../../core/library-properties.js';
import { imageUrl } from '../../base/label-image-element.js';
import styles from './jasperreport.css.js';

const toQueryValue = (value: unknown): string =>
  value instanceof Date ? value.toISOString() : String(value);

/** A frame with a report that a back end renders. */
export class Jasperreport extends withProperties(HtmlBasedComponent, {
  /** The back end's address. The default is the library property `zulc.jasperreport.url`. */
  url: prop.text(),
  /** The report's name, as the back end knows it. */
  src: prop.text(),
  /** The format, such as `pdf`, `html` or `xlsx`. */
  type: prop.text('pdf'),
  /** An object or a map. Each entry is sent as `param.<name>`. */
  parameters: prop.any<object | null>(null),
  exportName: prop.text('report'),
  locale: prop.text(),
  /** A finished report, which is shown in place of one from the back end. */
  content: prop.any<Blob | null>(null),
  datasource: { ...prop.any<unknown>(null), noEffect: 'The back end fetches the data.' },
  dataConnection: { ...prop.any<unknown>(null), noEffect: 'The back end fetches the data.' },
  hibernate: { ...prop.flag(), noEffect: 'The back end fetches the data.' },
}) {
  static override tag = 'jasperreport';
  static override childTags = [];
  static override styles = [styles];

  /** What the frame loads. It is empty while there is no report or no back end. */
  get reportUrl(): string {
    if (this.content) return imageUrl(this.content, '');
    const address = resolveUrl(this.url || Library.getProperty('zulc.jasperreport.url') || '');
    if (!address || !this.src) return '';
    const { src, type, exportName, locale, parameters } = this;
    const query = new URLSearchParams({ src, type, exportName, ...(locale && { locale }) });
    for (const [name, value] of parameters instanceof Map ? parameters : Object.entries(parameters ?? {}))
      for (const each of [value].flat()) if (each != null) query.append(`param.${name}`, toQueryValue(each));
    return `${address}${address.includes('?') ? '&' : '?'}${query}`;
  }

  protected override createElement(): HTMLElement {
    return h('div', '', h('iframe'), h('p'));
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    const [frame, notice] = element.children as Iterable<HTMLElement>;
    const url = this.reportUrl;
    if (frame.getAttribute('src') !== url) setAttribute(frame, 'src', url);
    frame.title = this.tooltiptext || this.exportName;
    frame.hidden = !url;
    notice.hidden = !!url;
    notice.textContent = this.src ? 'Set url to the back end that renders reports' : 'No report';
  }
}
