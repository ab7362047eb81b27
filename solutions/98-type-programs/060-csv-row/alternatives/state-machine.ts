// Reads one character at a time in one of four states, in place of matching whole fields.
type Mode = 'start' | 'plain' | 'quoted' | 'closed'

type Scan<Text, In extends Mode, Value extends string, Done extends string[]> = Text extends `${infer C}${infer Rest}`
  ? In extends 'quoted'
    ? C extends '"'
      ? Scan<Rest, 'closed', Value, Done>
      : Scan<Rest, 'quoted', `${Value}${C}`, Done>
    : C extends ','
      ? Scan<Rest, 'start', '', [...Done, Value]>
      : [In, C] extends ['start' | 'closed', '"']
        ? Scan<Rest, 'quoted', In extends 'closed' ? `${Value}"` : '', Done>
        : In extends 'closed'
          ? never
          : Scan<Rest, 'plain', `${Value}${C}`, Done>
  : In extends 'quoted'
    ? never
    : [...Done, Value]

export type CsvRow<Line extends string> = Scan<Line, 'start', '', []>
