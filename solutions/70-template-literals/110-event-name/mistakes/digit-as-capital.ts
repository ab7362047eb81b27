// Digits, punctuation and `''` are not changed by `Capitalize` either, so they pass for capitals.
// Ask instead whether lowering the first character makes a difference.
export type EventName<H extends string> = H extends `on${infer Rest}`
  ? Rest extends Capitalize<Rest>
    ? Uncapitalize<Rest>
    : never
  : never
