// Any literal that is not empty gets through. The last placeholder of a pattern takes however much
// is left, so you have to check that it took nothing.
type OneChar<S extends string> = S extends `${infer _First}${infer _Rest}` ? S : never

export function padWith<Fill extends string>(text: string, width: number, fill: OneChar<Fill>): string {
  return String(fill).repeat(Math.max(0, width - [...text].length)) + text
}
