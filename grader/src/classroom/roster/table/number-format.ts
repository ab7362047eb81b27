/** Text in quotes, an escaped character, a colour or a condition, padding, or any one character. */
const TOKEN = /"[^"]*"|\\.|\[[^\]]*\]|[_*].|./gs

/**
 * A number as a cell with this format shows it, where the format changes what it says: `000000` for an id, or `0%`.
 * Nothing is rounded, so that a mark or an override keeps its value. Any other format gives undefined.
 */
export function shownAs(digits: string, format: string): string | undefined {
  const all: string[] = format.match(TOKEN) ?? []
  const tokens = all.slice(0, all.includes(';') ? all.indexOf(';') : undefined).filter((one) => !/^[[_*]/.test(one))
  if (tokens.includes('%')) {
    const percent = Number((Number(digits) * 100).toPrecision(15))
    const decimals = /\.(0+)/.exec(tokens.join(''))?.[1]?.length ?? 0
    const sign = tokens[0]?.includes('+') && percent > 0 ? '+' : ''
    return `${sign}${Number(percent.toFixed(decimals)) === percent ? percent.toFixed(decimals) : percent}%`
  }
  const places = tokens.filter((one) => one === '0').length
  if (!/^\d+$/.test(digits) || places < 2 || tokens.some((one) => /^[.,?#a-z@]$/i.test(one))) return undefined
  const left = [...digits.padStart(places, '0')]
  // Digits for which there is no place go before the first.
  const next = (at: number): string =>
    left.splice(0, at === tokens.indexOf('0') ? left.length - places + 1 : 1).join('')
  return tokens.map((one, at) => (one === '0' ? next(at) : one.replace(/^"|"$|^\\(?=.)/g, ''))).join('')
}
