/** For what CodeMirror shows. A string among the children is always text. */
export function element(name: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const made = Object.assign(document.createElement(name), { className })
  made.append(...children)
  return made
}
