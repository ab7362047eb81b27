/** The grader's messages name the flag that raises a limit, and a browser has no flags. */
export function withoutFlag(message: string): string {
  return message.replace(/, which --[\w-]+ raises/, '')
}
