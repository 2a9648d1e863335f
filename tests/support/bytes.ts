// @ts-nocheck: tests carry no type annotations
export const utf8 = (text) => new TextEncoder().encode(text);

export const latin1 = (text) => Uint8Array.from(text, (it) => it.charCodeAt(0));

export function utf16(text, order) {
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let at = 0; at < text.length; at++) {
    view.setUint16(2 * at, text.charCodeAt(at), order === "le");
  }
  return new Uint8Array(view.buffer);
}
