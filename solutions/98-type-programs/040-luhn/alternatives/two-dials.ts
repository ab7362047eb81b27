// One pass from the left keeps two totals: one for "this is the last digit", and one for "one more follows".
// Each is a dial of ten positions, turned once for every mark.
type Turn = [1, 2, 3, 4, 5, 6, 7, 8, 9, 0]
type Twice = [0, 2, 4, 6, 8, 1, 3, 5, 7, 9]
type Digit = Turn[number]

type Spin<Dial extends Digit, By, Turned extends Digit = 0> = Turned extends By ? Dial : Spin<Turn[Dial], By, Turn[Turned]>

type Scan<Card, Now extends Digit, Later extends Digit, Seen extends string> = Card extends ` ${infer Rest}`
  ? Scan<Rest, Now, Later, Seen>
  : Card extends `${infer D extends Digit}${infer Rest}`
    ? Scan<Rest, Spin<Later, D>, Spin<Now, Twice[D]>, `${Seen}.`>
    : [Card, Now, Seen] extends ['', 0, `..${string}`]
      ? true
      : false

export type PassesLuhn<Card extends string> = Scan<Card, 0, 0, ''>
