import { printableLine } from '../../core/base/words.ts'
import { MARKS, type TextStyle } from '../../core/report/style.ts'
import type { Session } from '../session.ts'
import { cut, pad } from './fit.ts'
import { type Picker, statusWord } from './picker.ts'

/** A line for each challenge that matches. */
export function listPage(session: Session, picker: Picker, { colors, width }: TextStyle): string[] {
  const { matches, selected } = picker
  const idWidth = Math.min(30, Math.max(...session.suite.entries.map(({ id }) => id.length)))
  if (matches.length === 0) return [colors.dim('No challenge matches.')]
  return matches.map((entry) => {
    const standing = session.standing(entry)
    const { mark, color } = standing.result ? MARKS[standing.result.status] : ({ mark: '?', color: 'dim' } as const)
    const id = pad(printableLine(entry.id), idWidth)
    const cells = [
      `${entry === selected ? '›' : ' '} ${colors[color](mark)} ${entry === selected ? colors.inverse(id) : id}`,
      colors[color](statusWord(standing).padEnd(11)),
      (standing.challenge?.difficulty ?? '').padEnd(7),
      // A type-challenges id is only a number, and its track is its difficulty again.
      standing.challenge?.isKnownByTitle
        ? printableLine(standing.challenge.title)
        : colors.dim(printableLine(entry.track)),
    ]
    return cut(cells.join('  '), width)
  })
}
