// The viewer finds the core in a global, so the core comes first.
import { getDocument, GlobalWorkerOptions } from 'pdfjs-dist/legacy/build/pdf.mjs';
import cMapUrl from 'pdfjs-dist/cmaps?copy';
// oxlint-disable-next-line import/default -- the query makes it a URL
import workerUrl from 'pdfjs-dist/legacy/build/pdf.worker.min.mjs?copy';
import sheet from 'pdfjs-dist/legacy/web/pdf_viewer.css?style';
import standardFontDataUrl from 'pdfjs-dist/standard_fonts?copy';
import wasmUrl from 'pdfjs-dist/wasm?copy';

export { EventBus, PDFLinkService, PDFViewer } from 'pdfjs-dist/legacy/web/pdf_viewer.mjs';

GlobalWorkerOptions.workerSrc = workerUrl;

/** The sheet styles the root and common class names, so it is kept inside the component. */
export const css = `.z-pdfviewer-pages{${sheet.replaceAll(':root', '&')}}`;

export function open(url: string): ReturnType<typeof getDocument> {
  return getDocument({ url, cMapUrl, standardFontDataUrl, wasmUrl, isEvalSupported: false });
}
