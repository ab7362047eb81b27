type OneChar<S extends string> = S extends `${infer _First}${infer Rest}` ? (Rest extends '' ? S : never) : never

export function padWith<Fill extends string>(text: string, width: number, fill: OneChar<Fill>): string {
  return String(fill).repeat(Math.max(0, width - [...text].length)) + text
}
