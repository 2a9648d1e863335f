/** What the doctor does on one day. Towns are numbered from 1. */
export type Day =
  | { readonly action: "move"; readonly from: number; readonly to: number }
  | { readonly action: "cure"; readonly town: number };
