// Negative years are ordered by their digits, so -20 comes before -300. When both have a minus sign, the
// comparison goes the other way.
type Exhibit = readonly [year: number, name: string]

type DigitBelow<A extends string, B extends string> = '0123456789' extends `${string}${A}${string}${B}${string}`
  ? true
  : false

// `Lead` is set by the first digits that differ, and counts only if both numbers end together.
type Below<A, B, Lead = 'level'> = B extends `${infer DigitB}${infer RestB}`
  ? A extends `${infer DigitA}${infer RestA}`
    ? Below<RestA, RestB, Lead extends boolean ? Lead : DigitA extends DigitB ? Lead : DigitBelow<DigitA, DigitB>>
    : true
  : [A, Lead] extends ['', true]
    ? true
    : false

type Earlier<A extends number, B extends number> = `${A}` extends `-${infer SizeA}`
  ? `${B}` extends `-${infer SizeB}`
    ? Below<SizeA, SizeB>
    : true
  : `${B}` extends `-${string}`
    ? false
    : Below<`${A}`, `${B}`>

type Insert<Sorted extends unknown[], New extends Exhibit, Passed extends unknown[] = []> =
  Sorted extends [infer Next extends Exhibit, ...infer Rest]
    ? Earlier<New[0], Next[0]> extends true
      ? [...Passed, New, ...Sorted]
      : Insert<Rest, New, [...Passed, Next]>
    : [...Passed, New]

type InsertAll<Waiting, Sorted extends unknown[]> = Waiting extends readonly [infer New extends Exhibit, ...infer Rest]
  ? InsertAll<Rest, Insert<Sorted, New>>
  : Sorted

export type SortByYear<Exhibits extends readonly Exhibit[]> = InsertAll<Exhibits, []>
