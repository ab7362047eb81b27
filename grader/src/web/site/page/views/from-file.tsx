import type { JSX } from 'preact'

export function FromFile(): JSX.Element {
  return (
    <main class="alone prose">
      <h1>This site has to be served</h1>
      <p>
        A browser does not let a page that is opened from a file start the compiler. Put this folder on any static host,
        such as GitHub Pages, or serve it to your own machine. In this folder, run:
      </p>
      <pre>python3 -m http.server 4747 --bind 127.0.0.1</pre>
      <p>
        Then open <a href="http://127.0.0.1:4747/">http://127.0.0.1:4747/</a>. With typedrill itself,{' '}
        <code>npm run site</code> or <code>typedrill site DIR --serve</code> builds a site and serves it.
      </p>
    </main>
  )
}
