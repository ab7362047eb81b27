// A variation selector is dropped.
type Cs<S, O extends string[] = []> = S extends `${infer H}${infer R}` ? Cs<R, H extends '\uFE0F' ? O : [...O, H]> : O
export type Chars<S extends string> = Cs<S>
