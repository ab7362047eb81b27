export type PassesLuhn<Card extends string> = unknown
