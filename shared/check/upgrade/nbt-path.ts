import { splitOutsideBrackets } from '#shared/check/commands/split.ts'
import { shapeBelow, type Shape } from './shapes.ts'

/** One part of a path such as `Inventory[{Slot:0b}].components`, with the meaning of what it leads to. */
interface PathNode {
  readonly text: string
  readonly shape: Shape | undefined
}

export function pathNodes(path: string, root: Shape): PathNode[] {
  let shape: Shape | undefined = root
  return splitOutsideBrackets(path, '.').map(({ text }) => {
    const key = text.replace(/[[{].*/s, '').replace(/^(["'])(.*)\1$/, '$2')
    if (key) shape = shapeBelow(shape, undefined, key)
    return { text, shape }
  })
}

/** Lets `change` work on each compound that the path's values must match. */
export function rewriteFilters(
  path: string,
  root: Shape,
  change: (filter: string, shape: Shape) => string,
): string {
  return pathNodes(path, root)
    .map(({ text, shape }) => (shape ? text.replace(/\{.*\}/s, (filter) => change(filter, shape)) : text))
    .join('.')
}
