export type CompareVersions<A extends string, B extends string> = unknown
