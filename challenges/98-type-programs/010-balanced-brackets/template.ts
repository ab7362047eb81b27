export type IsBalanced<Text extends string> = unknown
