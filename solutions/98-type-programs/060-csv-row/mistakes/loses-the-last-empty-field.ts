// An empty field at the end of the line is lost, because an empty text is taken for "no more fields". After
// a comma there is always one more.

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
    ? Next extends ''
      ? [...Done, Value]
      : Fields<Next, [...Done, Value]>
    : Rest extends ''
      ? [...Done, Value]
      : never
  : never

export type CsvRow<Line extends string> = Fields<Line>
