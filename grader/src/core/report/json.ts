import { escapeControls } from '../base/words.ts'

/** JSON that is also safe to print: the escapes change nothing for a parser. */
export function formatJson(value: unknown): string {
  return `${escapeControls(JSON.stringify(value, undefined, 2)).replaceAll('##[', '##\\u005b')}\n`
}
