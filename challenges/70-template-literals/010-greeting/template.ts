export type Greeting<Name> = unknown
