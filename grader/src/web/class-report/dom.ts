import type { CellStatus } from '../../classroom/output/report-data.ts'
import { STATUSES } from './page.ts'

type Child = Node | string | false | null | undefined

export function byId<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind
}

/** A child that is a string is always added as text. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const node = Object.assign(document.createElement(tag), properties)
  node.append(...children.filter((child) => child !== false && child !== null && child !== undefined))
  return node
}

export function markOf(status: CellStatus): HTMLElement {
  return element('span', { className: `mark ${status}`, ariaHidden: 'true' }, STATUSES[status].mark)
}
