// A union gets through as soon as one member is a single character, because that member's verdict
// swallows the `never` of the others. Keep the good members themselves as the parameter's type.
type Check<S extends string> = S extends `${infer _First}${infer Rest}` ? (Rest extends '' ? unknown : never) : never

export function padWith<Fill extends string>(text: string, width: number, fill: Fill & Check<Fill>): string {
  return String(fill).repeat(Math.max(0, width - [...text].length)) + text
}
