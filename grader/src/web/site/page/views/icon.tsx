import type { JSX } from 'preact'
import type { Status } from '../../../../core/model/result.ts'
import { MARKS } from '../../../../core/report/style.ts'

const PATHS = {
  list: 'M4 6h16M4 12h16M4 18h10',
  back: 'M15 5l-7 7 7 7',
  forward: 'M9 5l7 7-7 7',
  close: 'M6 6l12 12M18 6L6 18',
  tick: 'M5 12.5l4.5 4.5L19 7.5',
  dot: 'M12 12h.01',
  theme: 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18zM12 3v18M12 8h7.5M12 12h9M12 16h7.5',
  download: 'M12 4v11M7 10.5l5 5 5-5M5 20h14',
  link: 'M10 14a4 4 0 0 0 5.7 0l3-3a4 4 0 0 0-5.7-5.7l-1 1M14 10a4 4 0 0 0-5.7 0l-3 3a4 4 0 0 0 5.7 5.7l1-1',
  reset: 'M4 5v5h5M4.6 10A8 8 0 1 1 4.5 14.5',
  clock: 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18zM12 7v5l3 2',
  keys: 'M3 6h18v12H3zM7 10h.01M12 10h.01M17 10h.01M8 14h8',
  drill: 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18zM12 7.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9zM12 12h.01',
  bulb: 'M9 18h6M10 21h4M12 3a6 6 0 0 0-4 10.5c.7.7 1 1.3 1 1.5h6c0-.2.3-.8 1-1.5A6 6 0 0 0 12 3z',
} as const

export type IconName = keyof typeof PATHS

export function Icon({ name }: { name: IconName }): JSX.Element {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  )
}

/** A status as a shape and a colour. The word for it is always given beside it, if only to a screen reader. */
export function Mark({ status }: { status: Status }): JSX.Element {
  const name = status === 'passed' ? 'tick' : status === 'unattempted' ? 'dot' : 'close'
  return (
    <span class={`mark ${MARKS[status].color}`}>
      <Icon name={name} />
    </span>
  )
}

/** A button whose words give way to its icon on a narrow screen, or at all times if it is `bare`. */
export function Tool(props: { icon: IconName; label: string; bare?: boolean; onClick(): void }): JSX.Element {
  return (
    <button type="button" class="tool" title={props.label} onClick={props.onClick}>
      <Icon name={props.icon} />
      <span class={props.bare ? 'unseen' : 'wide'}>{props.label}</span>
    </button>
  )
}
