// Every name that begins with `on` is taken for a handler, so `onlineOnly` gives `lineOnly`. Check
// that a capital follows the prefix.
export type EventName<H extends string> = H extends `on${infer Rest}` ? Uncapitalize<Rest> : never
