import { AImage } from '../file/media/media.js';

/** What a canvas shows, as a file whose bytes can be read at once. */
export async function pictureOf(canvas: HTMLCanvasElement, name: string, type: string): Promise<AImage> {
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, type));
  if (!blob) throw new Error('The picture is empty.');
  return new AImage(`${name}.${blob.type.slice('image/'.length)}`, await blob.arrayBuffer(), blob.type);
}
