export type MatchesRegex<Text extends string, Pattern extends string> = unknown
