export type FromRoman<Numeral extends string> = unknown
