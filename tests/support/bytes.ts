// @ts-nocheck: tests carry no type annotations
export { toBytes as utf8 } from "../../lib/text/encoding.ts";

export const latin1 = (text) => Uint8Array.from(text, (it) => it.charCodeAt(0));

export function utf16(text, order) {
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let at = 0; at < text.length; at++) {
    view.setUint16(2 * at, text.charCodeAt(at), order === "le");
  }
  return new Uint8Array(view.buffer);
}

/** Hands the bytes over in one buffer that is reused, as a file's are. */
export function* inChunks(bytes, size) {
  const buffer = new Uint8Array(size);
  for (let at = 0; at < bytes.length; at += size) {
    const chunk = bytes.subarray(at, at + size);
    buffer.set(chunk);
    yield buffer.subarray(0, chunk.length);
  }
}
