// A space may follow a closing quote.
type Start<S, O extends string[]> = S extends `"${infer R}` ? Quoted<R, O> : S extends `${infer F},${infer R}` ? Start<R, [...O, F]> : [...O, S]
type Quoted<S, O extends string[], F extends string = ''> = S extends `${infer A}"${infer R}` ? R extends `"${infer Q}` ? Quoted<Q, O, `${F}${A}"`> : R extends '' ? [...O, `${F}${A}`] : R extends `,${infer Q}` | ` ,${infer Q}` ? Start<Q, [...O, `${F}${A}`]> : never : never
export type CsvRow<Line extends string> = Start<Line, []>
