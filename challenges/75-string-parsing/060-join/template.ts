export type Join<T extends readonly (string | number)[], Separator extends string> = unknown
