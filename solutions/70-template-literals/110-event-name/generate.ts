import type { Generate } from 'typedrill'

export const generate: Generate = ({ text, list, pick, feature, union, literal }) => {
  const name = (): string => {
    const start = pick(['on', 'on', 'on', 'on', 'On', 'ON', 'of', 'no', 'upon', ' on', '_'])
    const first = pick([...'ABCDEFGHIJKLMNOPQRSTUVWXYZanoz'])
    feature(start === 'on' ? first : `${start}, capital ${first < 'a'}`)
    return start + first + pick([text('aZ4_ ', 0, 3), 'nPause', 'onEnd', 'RL', 'Change'])
  }
  const names = list(name, 1, pick([1, 1, 3]))
  const events = names.filter((one) => /^on[A-Z]/.test(one)).map((one) => one.charAt(2).toLowerCase() + one.slice(3))
  return { type: `EventName<${union(names.map(literal))}>`, expected: union(events.map(literal)) }
}
