import type { Json } from '#shared/json/value.ts'
import { remarksOnInnerCommand } from './command-line.ts'
import { lineFinder } from './json-lines.ts'
import { addChange, addLeftover, findingOf, type Place } from './run.ts'
import type { Shape } from './shapes.ts'
import type { Listener } from './visit.ts'
import { walk } from './walk.ts'
import { withRulesFollowing } from './weld-rules.ts'

/** The file's new value. `root` is changed on the way. */
export function upgradeJson(root: Json, text: string, shape: Shape, place: Place): Json {
  const { run, path } = place
  const lineOf = lineFinder(text, root)
  const listener: Listener = {
    changed: (step, note, trail, before, after) =>
      addChange(run, findingOf(run, step, note, path, lineOf(trail)), before, after),
    left: (step, note, trail, old) => addLeftover(run, findingOf(run, step, note, path, lineOf(trail)), old),
    command(command, trail) {
      for (const { step, note } of remarksOnInnerCommand(command, place))
        listener.left(step, note, trail, command)
    },
  }
  return withRulesFollowing(root, shape, place, listener, () => walk(root, shape, place, listener))
}
