// Accepts whatever `Capitalize` leaves unchanged, where the reference solution asks that `Uncapitalize` changes it.
export type EventName<H extends string> = H extends `on${infer Rest}`
  ? Rest extends Capitalize<Rest>
    ? Uncapitalize<Rest>
    : never
  : never
