import { hasMacro } from '#shared/check/commands/read.ts'
import { rejected } from '../note.ts'
import type { Step } from '../step.ts'

/** The number of arguments up to and including the old single angle. */
const WITH_ANGLE = new Map([
  ['setworldspawn', 4],
  ['spawnpoint', 5],
])

export const spawnAngles: Step = {
  id: 'spawn-angles',
  since: '1.21.9',
  hint: /setworldspawn|spawnpoint/,
  command(command, site) {
    const { name, args, end } = command
    if (args.length !== WITH_ANGLE.get(name)) return
    // One macro could stand for both angles.
    if (args.some((argument) => hasMacro(command, argument)) && site.age !== 'older') return
    site.edit(rejected('A spawn point now takes a second angle, for looking up or down.'), {
      start: end,
      end,
      text: ' 0',
    })
  },
}
