import { h } from '../../../core/dom.js';
import { Event } from '../../../core/event.js';
import { fire } from '../../../core/execution.js';
import { addStyles } from '../../../core/styles.js';
import { imageUrl } from '../../base/label-image-element.js';
import { messageOf, type View } from '../../base/library-element.js';
import { firePaging, pdfToolbar } from './pdf-toolbar.js';
import type { Pdfviewer } from './pdfviewer.js';

const FITS = { 'fit-page-width': 'page-width', 'fit-page-height': 'page-height' };

export async function openPdfView(owner: Pdfviewer, stage: HTMLElement): Promise<View> {
  const pdfjs = await import('../../adapters/pdfjs.js');
  addStyles(pdfjs.css);
  const toolbar = pdfToolbar(owner);
  const container = h('div', 'z-pdfviewer-pages', h('div', 'pdfViewer'));
  Object.assign(container, { tabIndex: 0, role: 'document' });
  // PDF.js checks the position of its container, even outside the document.
  container.style.position = 'absolute';
  stage.append(container);
  stage.before(toolbar.element);
  const eventBus = new pdfjs.EventBus();
  const linkService = new pdfjs.PDFLinkService({ eventBus });
  const stopper = new AbortController();
  const options = { container, eventBus, linkService, annotationEditorMode: -1, abortSignal: stopper.signal };
  const viewer = new pdfjs.PDFViewer(options);
  linkService.setViewer(viewer);

  let url: string | undefined;
  let task: ReturnType<typeof pdfjs.open> | undefined;
  let isLaidOut = false;
  let isApplying = false;
  let isAnnounced = false;

  const apply = (): void => {
    if (isLaidOut && container.clientWidth) {
      const { zoom, rotation } = owner;
      isApplying = true;
      viewer.pagesRotation = Math.round(rotation / 90) * 90;
      viewer.currentScaleValue = typeof zoom === 'number' ? `${zoom}` : FITS[zoom];
      owner.scale = viewer.currentScale;
      owner.activePage = Math.max(0, Math.min(owner.activePage, owner.pageCount - 1));
      if (viewer.currentPageNumber !== owner.activePage + 1) viewer.currentPageNumber = owner.activePage + 1;
      viewer.update();
      isApplying = false;
    }
    toolbar.update();
  };
  const close = (): void => {
    isLaidOut = isAnnounced = false;
    owner.pageCount = 0;
    viewer.setDocument(null as never);
    void task?.destroy();
    task = undefined;
  };
  const load = async (address: string): Promise<void> => {
    const own = (task = pdfjs.open(address));
    try {
      const file = await own.promise;
      if (task !== own) return;
      owner.pageCount = file.numPages;
      owner.showStatus('');
      viewer.setDocument(file);
      linkService.setDocument(file);
    } catch (error) {
      if (task === own) owner.showStatus(`The document could not be opened. ${messageOf(error)}`, true);
    }
  };

  eventBus.on('pagesinit', () => {
    isLaidOut = true;
    apply();
  });
  eventBus.on('pagerendered', () => {
    if (!isAnnounced) fire(new Event('onRender', owner));
    isAnnounced = true;
  });
  eventBus.on('pagechanging', ({ pageNumber }: { pageNumber: number }) => {
    if (isApplying || !isLaidOut || pageNumber === owner.activePage + 1) return;
    owner.activePage = pageNumber - 1;
    firePaging(owner);
  });
  return {
    async update() {
      const wanted = imageUrl(owner.content, owner.src);
      if (wanted !== url) {
        url = wanted;
        close();
        owner.showStatus(url ? 'Loading…' : 'No document');
        if (url) await load(url);
      }
      apply();
    },
    resize: apply,
    destroy() {
      close();
      stopper.abort();
    },
  };
}
