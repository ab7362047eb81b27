import { signal } from '@preact/signals'
import type { ComponentChildren, JSX } from 'preact'
import { useLayoutEffect, useRef } from 'preact/hooks'
import { Tool } from './icon.tsx'

export const dialog = signal<'course' | 'work' | 'share' | 'earlier' | 'keys' | 'drill' | 'placement' | undefined>()

/** Through the element, so that the browser hands the focus back. */
export function closeDialog(): void {
  document.querySelector('dialog')?.close()
  dialog.value = undefined
}

export function Dialog(props: { title: string; class?: string; children: ComponentChildren }): JSX.Element {
  const element = useRef<HTMLDialogElement>(null)
  useLayoutEffect(() => element.current?.showModal(), [])
  return (
    <dialog
      ref={element}
      class={props.class}
      aria-labelledby="dialog-title"
      onClose={() => (dialog.value = undefined)}
      onMouseDown={({ target }) => target === element.current && closeDialog()}
    >
      <div class="sheet">
        <div class="bar">
          <h2 id="dialog-title">{props.title}</h2>
          <Tool icon="close" label="Close" bare onClick={closeDialog} />
        </div>
        {props.children}
      </div>
    </dialog>
  )
}
