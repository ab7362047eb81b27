import type { Generate } from 'typedrill'

export const generate: Generate = ({ text, list, pick, union, literal }) => {
  const events = list(() => pick(['', '', 'on', 'On', pick([...'abcdefghijklmnopqrstuvwxyz'])]) + text('azoAZ4 _-:éß', 1, 5), 0, 3)
  const names = events.map((event) => literal(`on${event.replace(/^./, (first) => first.toUpperCase())}`))
  return { type: `HandlerName<${union(events.map(literal))}>`, expected: union(names) }
}
