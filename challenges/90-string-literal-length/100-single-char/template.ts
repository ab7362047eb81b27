export function padWith(text: string, width: number, fill: string): string {
  return String(fill).repeat(Math.max(0, width - [...text].length)) + text
}
