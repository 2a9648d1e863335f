/**
 * What the hunt uses of Node's modules. A bundler would move a static import to the top
 * of the bundle, where it makes every plain solve start a sixth later.
 */
export const {
  basename,
  dirname,
  extname,
  isAbsolute,
  join,
  normalize,
  parse,
  relative,
  resolve,
  sep,
} = await import("node:path");
export const { Buffer } = await import("node:buffer");
export const { setTimeout: pause } = await import("node:timers/promises");
