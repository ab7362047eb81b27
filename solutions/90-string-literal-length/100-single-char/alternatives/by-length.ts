// Counts the characters in a tuple, and intersects the parameter with `never` unless there is exactly one.
type Chars<S extends string> = S extends `${infer First}${infer Rest}` ? [First, ...Chars<Rest>] : []

export function padWith<Fill extends string>(
  text: string,
  width: number,
  fill: Fill & (Chars<Fill>['length'] extends 1 ? unknown : never),
): string {
  return String(fill).repeat(Math.max(0, width - [...text].length)) + text
}
