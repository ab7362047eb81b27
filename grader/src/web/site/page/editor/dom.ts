import { type JSX, render } from 'preact'

/** CodeMirror takes DOM nodes for what it shows. */
export function domOf(view: JSX.Element): HTMLElement {
  const holder = document.createElement('div')
  render(view, holder)
  return holder.firstElementChild as HTMLElement
}
