export type Valid<Schema> = unknown
