export type EventName<H extends string> = unknown
