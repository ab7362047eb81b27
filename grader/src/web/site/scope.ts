// Several sites can share an origin, as on GitHub Pages, so what a browser keeps for one is named by its folder.

export function cacheName(home: URL): string {
  return `typedrill:${home.pathname}`
}

export function storagePrefix(home: URL): string {
  return `${cacheName(home)}:`
}
