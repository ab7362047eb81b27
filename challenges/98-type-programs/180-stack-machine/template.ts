export type Execute<Program extends readonly string[]> = unknown
