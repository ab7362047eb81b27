// Longer fillers are refused, but `''` and plain `string` are not. Failing to match two characters
// does not prove that there is one: test for that as well.
type OneChar<S extends string> = S extends `${infer _A}${infer _B}${infer _Rest}` ? never : S

export function padWith<Fill extends string>(text: string, width: number, fill: OneChar<Fill>): string {
  return String(fill).repeat(Math.max(0, width - [...text].length)) + text
}
