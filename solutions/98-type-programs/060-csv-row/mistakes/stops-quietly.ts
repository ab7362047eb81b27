// Text after a closing quote ends the row without complaint, and the remaining fields vanish. Only the end
// of the line may end the row.

// `Text` starts just after the opening quote.
type Quoted<Text, Value extends string = ''> = Text extends `${infer Run}"${infer After}`
  ? After extends `"${infer Rest}`
    ? Quoted<Rest, `${Value}${Run}"`>
    : [value: `${Value}${Run}`, rest: After]
  : 'not closed'

type Field<Text> = Text extends `"${infer Inside}`
  ? Quoted<Inside>
  : Text extends `${infer Value},${infer Rest}`
    ? [value: Value, rest: `,${Rest}`]
    : [value: Text, rest: '']

type Fields<Text, Done extends unknown[] = []> = Field<Text> extends [infer Value, infer Rest]
  ? Rest extends `,${infer Next}`
    ? Fields<Next, [...Done, Value]>
    : [...Done, Value]
  : never

export type CsvRow<Line extends string> = Fields<Line>
