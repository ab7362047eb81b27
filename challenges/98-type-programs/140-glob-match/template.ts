export type MatchesGlob<Path extends string, Glob extends string> = unknown
