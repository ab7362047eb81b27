// What a terminal and a page both say about a result.
import type { Problem } from '../model/result.ts'

export const ONLY_HIDDEN_FAIL = 'Every visible case holds, but the same rules do not hold on other inputs:'

export function adviceSentence(advice: string): string {
  return `This looks like a known slip. ${advice}`
}

export function problemLabel({ rule, code }: Problem): string {
  return rule ? `rule: ${rule}` : code ? `TS${code}` : ''
}
