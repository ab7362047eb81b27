export type Answer = unknown
