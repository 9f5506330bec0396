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
  '26.1': [
    [
      /^(assets\/minecraft\/textures\/entity\/(chicken|cow|pig|frog))\/(cold|warm|temperate)_\2\./,
      '$1/$2_$3.',
    ],
    [
      /^(assets\/minecraft\/textures\/entity\/cat)\/((?:all_)?black|british_shorthair|calico|jellie|persian|ragdoll|red|siamese|tabby|white)\./,
      '$1/cat_$2.',
    ],
  ],
}

/** Where a file of the game's own lies after a release, if that release moved it. */
export function movedPath(path: string, since: string): string | undefined {
  const [from, to] = ROWS[since]?.find(([pattern]) => pattern.test(path)) ?? []
  return from && to && path.replace(from, to)
}

/** The step for one release's rows. Files are copied, since the pack's own models may still name the old place. */
export function movedAssets(since: string): Step {
  return {
    id: 'moved-assets',
    since,
    kinds: ['resource'],
    pack(pack, site) {
      for (const path of pack.paths()) {
        const [to, file] = [movedPath(path, since), pack.get(path)]
        if (!to || !file || pack.get(to)) continue
        site.changed(
          path,
          ignored('A picture or model is copied to where Minecraft now looks for it.'),
          path,
          to,
        )
        pack.set(to, file)
      }
    },
  }
}
