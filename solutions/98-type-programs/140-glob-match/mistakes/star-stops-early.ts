// A star stops at the first place where the next character fits, and does not get another chance if the
// rest then fails. It has to be able to take more and try again.
type Split<Text, By extends string, Done extends string[] = []> = Text extends `${infer First}${By}${infer Rest}`
  ? Split<Rest, By, [...Done, First]>
  : [...Done, Text]

type Expand<Glob> = Glob extends `${infer Before}{${infer Options}}${infer After}`
  ? Expand<`${Before}${Split<Options, ','>[number] & string}${After}`>
  : Glob

type MatchName<Name, Glob> = Glob extends `*${infer AfterStar}`
  ? AfterStar extends `${infer Next}${infer More}`
    ? Name extends `${string}${Next}${infer Rest}`
      ? MatchName<Rest, More>
      : false
    : true
  : [Name, Glob] extends [`${infer Char}${infer Rest}`, `${infer Wanted}${infer More}`]
    ? Wanted extends Char | '?'
      ? MatchName<Rest, More>
      : false
    : [Name, Glob] extends ['', '']
      ? true
      : false

type MatchPath<Names, Globs> = Globs extends ['**', ...infer AfterStars]
  ? MatchPath<Names, AfterStars> extends true
    ? true
    : Names extends [unknown, ...infer Rest]
      ? MatchPath<Rest, Globs>
      : false
  : [Names, Globs] extends [[infer Name, ...infer Rest], [infer Glob, ...infer More]]
    ? MatchName<Name, Glob> extends true
      ? MatchPath<Rest, More>
      : false
    : [Names, Globs] extends [[], []]
      ? true
      : false

export type MatchesGlob<Path extends string, Glob extends string> =
  true extends MatchPath<Split<Path, '/'>, Split<Expand<Glob>, '/'>> ? true : false
