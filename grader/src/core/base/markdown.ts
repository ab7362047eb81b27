/** Code as Markdown, in a fence that nothing in it can close. */
export function fenced(code: string): string {
  const longest = Math.max(2, ...(code.match(/`+/g) ?? []).map(({ length }) => length))
  const fence = '`'.repeat(longest + 1)
  return `${fence}typescript\n${code.trimEnd()}\n${fence}`
}

/** Text as Markdown that shows it as it is, with no links, images or tags. */
export function plainText(text: string): string {
  return text.replace(/[\\`*_[\]<>!#|~&$]|:(?=\/)/g, '\\$&')
}
