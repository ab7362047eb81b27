import type { JSX } from 'preact'
import { hashOf } from '../state/link.ts'
import { nextOpen } from '../state/progress.ts'
import { closeDialog } from './dialog.tsx'
import { Icon } from './icon.tsx'

/** Leads out of a dialog, to the challenge to do now. */
export function NextLink({ isPrimary = false }: { isPrimary?: boolean }): JSX.Element | null {
  const next = nextOpen()
  if (!next) return null
  return (
    <a class={isPrimary ? 'button primary' : 'button'} href={hashOf(next)} onClick={closeDialog}>
      Next: {next.title} <Icon name="forward" />
    </a>
  )
}
