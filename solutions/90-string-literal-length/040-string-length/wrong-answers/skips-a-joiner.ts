// A joiner is not counted.
type Cs<S, O extends string[] = []> = S extends `${infer H}${infer R}` ? Cs<R, H extends '\u200D' | '\uFE0F' ? O : [...O, H]> : O
export type StringLength<S extends string> = Cs<S>['length']
