import { ignored } from '../note.ts'
import type { Step } from '../step.ts'

type Row = readonly [from: RegExp, to: string]

const ROWS: Readonly<Record<string, readonly Row[]>> = {
  '1.21.4': [
    [/^(assets\/[^/]+)\/models\/equipment\//, '$1/equipment/'],
    [/^(assets\/minecraft\/(?:textures|models)\/item)\/broken_elytra\./, '$1/elytra_broken.'],
  ],
  '1.21.9': [
    [/^(assets\/minecraft\/(?:blockstates|items|textures\/(?:block|item)))\/chain\./, '$1/iron_chain.'],
  ],
  '1.21.11': [[/^(assets\/minecraft\/textures\/environment)\/(sun|end_flash)\./, '$1/celestial/$2.']],
}

/** The step for one release's rows. Files are copied, since the pack's own models may still name the old place. */
export function movedAssets(since: string): Step {
  return {
    id: 'moved-assets',
    since,
    kinds: ['resource'],
    pack(pack, site) {
      for (const [from, replacement] of ROWS[since] ?? []) {
        for (const path of pack.paths().filter((candidate) => from.test(candidate))) {
          const [to, file] = [path.replace(from, replacement), pack.get(path)]
          if (!file || pack.get(to)) continue
          site.changed(
            path,
            ignored('A picture or model is copied to where Minecraft now looks for it.'),
            path,
            to,
          )
          pack.set(to, file)
        }
      }
    },
  }
}
